package main

import (
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"
	"reflect"
	"regexp"
	"strings"

	"github.com/caarlos0/env/v11"

	"github.com/tillbell/tillbell/internal/dotenv"
	"github.com/tillbell/tillbell/internal/text"
)

const envFile = ".env"

// verbatim matches the settings in which a space or an invisible mark may be meant.
var verbatim = regexp.MustCompile(`SECRET|PASS(WORD)?$|^BANK_NAME$`)

// loadSettings reads the environment, and .env for the names that the environment lacks.
func loadSettings() (settings, error) {
	entries, err := readEnvFile()
	if err != nil {
		return settings{}, err
	}
	environment, values := env.ToMap(os.Environ()), map[string]string{}
	var doubts []error
	for field := range reflect.TypeFor[settings]().Fields() {
		name := field.Tag.Get("env")
		entry := entries[name]
		delete(entries, name)
		if value, given := environment[name]; given {
			entry = dotenv.Entry{Value: value}
		}
		if entry.Doubt != nil {
			doubts = append(doubts, fmt.Errorf("%s, line %d: %s %w", envFile, entry.Line, name, entry.Doubt))
		}
		values[name] = cleanSetting(name, field.Type.Kind(), entry.Value)
	}
	if doubts != nil {
		return settings{}, errors.Join(doubts...)
	}
	s, err := parseSettings(values)
	if err == nil {
		warnOfUnknownSettings(s, entries)
	}
	return s, err
}

// cleanSetting undoes what copying and keyboards add. A path keeps its letters as they are.
func cleanSetting(name string, kind reflect.Kind, value string) string {
	switch {
	case verbatim.MatchString(name):
		return value
	case kind == reflect.Bool, kind == reflect.Int, kind == reflect.Int64, strings.HasPrefix(name, "CURRENC"):
		return text.Identifier(value)
	default:
		return strings.TrimSpace(text.Visible(value))
	}
}

// readEnvFile returns each name's last assignment.
func readEnvFile() (map[string]dotenv.Entry, error) {
	content, err := os.ReadFile(envFile)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	entries, err := dotenv.Parse(content)
	if err != nil {
		return nil, fmt.Errorf("%s, %w", envFile, err)
	}
	byName := map[string]dotenv.Entry{}
	for _, entry := range entries {
		byName[entry.Name] = entry
	}
	return byName, nil
}

// warnOfUnknownSettings only warns, since other programs may share the file. It gives no name, which may be a piece of a secret.
func warnOfUnknownSettings(s settings, entries map[string]dotenv.Entry) {
	for _, entry := range entries {
		if !entry.Used {
			startLogging(s)
			slog.Warn("a line of "+envFile+" names no setting, and is ignored; check its spelling", "line", entry.Line)
		}
	}
}
