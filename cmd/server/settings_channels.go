package main

import (
	"cmp"
	"net/mail"
	"os"
	"regexp"
	"strings"

	"github.com/tillbell/tillbell/notify/push"
)

// projectURL is the contact that push services get of a bank that has none they could reach.
const projectURL = "https://github.com/tillbell/tillbell"

var hostPattern = regexp.MustCompile(`^([a-z\d-]+\.)+[a-z][a-z\d-]*$`)

func (s *settings) tidyChannels() {
	for i, host := range s.PushHosts {
		s.PushHosts[i] = strings.TrimLeft(strings.ToLower(host), "*.")
	}
	s.SMTPHelo = strings.ToLower(s.SMTPHelo)
	s.FCMEndpoint, s.APNsEndpoint = strings.TrimRight(s.FCMEndpoint, "/"), strings.TrimRight(s.APNsEndpoint, "/")
}

func (s settings) checkChannels(bad *badSettings) {
	bad.unless(s.SMTPHelo == "" || hostPattern.MatchString(s.SMTPHelo), "SMTP_HELO", "must be a fully qualified name, such as bank.example.com")
	for _, host := range s.PushHosts {
		bad.unless(hostPattern.MatchString(host), "PUSH_HOSTS", "must list host names alone, such as push.example.com")
	}
	bad.unless(s.FCMCredentials == "" || isReadable(s.FCMCredentials), "FCM_CREDENTIALS", "must be the path of a service account's JSON file")
	bad.unless(s.FCMEndpoint == "" || webURL(s.FCMEndpoint) != nil, "FCM_ENDPOINT", "must be a URL, such as https://fcm.googleapis.com")
	bad.unless(s.APNsEndpoint == "" || webURL(s.APNsEndpoint) != nil, "APNS_ENDPOINT", "must be a URL, such as https://api.sandbox.push.apple.com")
	if s.APNsKey+s.APNsKeyID+s.APNsTeamID+s.APNsTopic == "" {
		return
	}
	bad.unless(isPEM(s.APNsKey) || isReadable(s.APNsKey), "APNS_KEY", "must be the path of a .p8 file, or its content")
	bad.unless(s.APNsKeyID != "", "APNS_KEY_ID", "is required to use APNs")
	bad.unless(s.APNsTeamID != "", "APNS_TEAM_ID", "is required to use APNs")
	bad.unless(s.APNsTopic != "", "APNS_TOPIC", "is required to use APNs: it is the app's bundle id")
}

func isPEM(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "-----BEGIN") }

func (s settings) pushConfig(store push.Store) (_ push.Config, err error) {
	config := push.Config{Store: store, Brand: s.brand(), Contact: s.pushContact(), Hosts: s.PushHosts, ExemptNetworks: s.OutboundAllowedNetworks}
	if s.FCMCredentials != "" {
		config.FCM = &push.FCMConfig{Endpoint: s.FCMEndpoint}
		if config.FCM.Credentials, err = os.ReadFile(s.FCMCredentials); err != nil {
			return config, err
		}
	}
	if s.APNsKey != "" {
		config.APNs = &push.APNsConfig{Key: []byte(s.APNsKey), KeyID: s.APNsKeyID, TeamID: s.APNsTeamID, Topic: s.APNsTopic, Endpoint: s.APNsEndpoint}
		if !isPEM(s.APNsKey) {
			config.APNs.Key, err = os.ReadFile(s.APNsKey)
		}
	}
	return config, err
}

// pushContact avoids localhost, which Apple refuses.
func (s settings) pushContact() string {
	if host := s.publicHost(); host != "" && strings.HasPrefix(s.PublicURL, "https://") {
		return "https://" + host
	}
	if from, err := mail.ParseAddress(s.SMTPFrom); err == nil && isPublicName(from.Address[strings.LastIndex(from.Address, "@")+1:]) {
		return "mailto:" + from.Address
	}
	return projectURL
}

func (s settings) smtpHello() string { return cmp.Or(s.SMTPHelo, s.publicHost()) }

// publicHost returns PUBLIC_URL's host, if it is a name that others could know.
func (s settings) publicHost() string {
	if public := webURL(s.PublicURL); public != nil && isPublicName(public.Hostname()) {
		return strings.ToLower(public.Hostname())
	}
	return ""
}

func isPublicName(host string) bool {
	host = strings.ToLower(host)
	return hostPattern.MatchString(host) && !strings.HasSuffix(host, ".localhost")
}
