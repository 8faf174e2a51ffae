package http

import (
	"errors"
	"regexp"
	"strings"
	"time"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

// paging is the query of every paged list.
type paging struct {
	Page  int   `query:"page" default:"1" min:"1" max:"10000000"`
	Size  int   `query:"size" default:"10" min:"1" max:"100"`
	Count *bool `query:"count" doc:"With false, total may stop at one past this page, which spares a long list from being counted."`
}

func (p paging) request() page.Request {
	return page.Request{Number: p.Page, Size: p.Size, Uncounted: p.Count != nil && !*p.Count}
}

// sortOrder is which way a list runs.
type sortOrder string

func (sortOrder) Values() []sortOrder { return []sortOrder{"asc", "desc"} }

// zone is a time zone by its IANA name. The zero value is UTC.
type zone struct {
	loaded *time.Location
}

func (z *zone) UnmarshalText(typed []byte) (err error) {
	// A plus that was not escaped arrives as a space.
	name := strings.ReplaceAll(strings.TrimSpace(string(typed)), " ", "+")
	if strings.EqualFold(name, "UTC") {
		return nil
	}
	// "Local" would be the server's own.
	if z.loaded, err = time.LoadLocation(name); err != nil || name == "Local" {
		return errors.New("must be an IANA time zone, such as Europe/Paris")
	}
	return nil
}

func (z zone) location() *time.Location {
	if z.loaded == nil {
		return time.UTC
	}
	return z.loaded
}

// moment is an ISO 8601 date or date-time, which may still lack a time zone.
type moment struct {
	// wall is the reading on the clock, held in UTC.
	wall   time.Time
	offset *time.Location
	// grain is how much time the last digits cover. It is zero for a date.
	grain time.Duration
	given bool
}

// The offset may begin with a space, which is a plus that was not escaped.
var momentPattern = regexp.MustCompile(
	`^(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d{1,9}))?)?)?(?:(Z)|([-+ ])(\d\d)(?::?(\d\d))?)?$`)

func (m *moment) UnmarshalText(typed []byte) error {
	bad := errors.New("must be an ISO 8601 date or date-time, such as 2026-01-31 or 2026-01-31T09:30:00Z")
	parts := momentPattern.FindStringSubmatch(strings.ToUpper(strings.TrimSpace(string(typed))))
	if parts == nil {
		return bad
	}
	two := func(i int) string { return (parts[i] + "00")[:2] }
	fraction, offset := parts[7], "Z"
	if parts[9] != "" {
		offset = strings.Replace(parts[9], " ", "+", 1) + parts[10] + ":" + two(11)
	}
	at, err := time.Parse(time.RFC3339Nano,
		parts[1]+"-"+parts[2]+"-"+parts[3]+"T"+two(4)+":"+two(5)+":"+two(6)+"."+(fraction + "000000")[:6]+offset)
	if err != nil {
		return bad
	}
	*m = moment{given: true, wall: relabel(at, time.UTC)}
	if parts[8] != "" || parts[9] != "" {
		_, seconds := at.Zone()
		m.offset = time.FixedZone("", seconds)
	}
	switch {
	case len(fraction) > 3:
		m.grain = time.Microsecond
	case fraction != "":
		m.grain = time.Millisecond
	case parts[4] != "":
		m.grain = time.Second
	}
	return nil
}

// relabel keeps the clock's reading, and changes the zone.
func relabel(t time.Time, zone *time.Location) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), t.Hour(), t.Minute(), t.Second(), t.Nanosecond(), zone)
}

// covers returns all the time that the moment names: a date's whole day, or the whole of the last second given.
func (m moment) covers(zone *time.Location) page.Period {
	if m.offset != nil {
		zone = m.offset
	}
	switch {
	case !m.given:
		return page.Period{}
	case m.grain == 0:
		return page.Day(m.wall.Year(), m.wall.Month(), m.wall.Day(), zone)
	default:
		start := relabel(m.wall, zone)
		return page.Period{Start: start, End: start.Add(m.grain)}
	}
}

// dates is the query of every list that can be narrowed in time.
type dates struct {
	From moment `query:"from" doc:"An ISO 8601 date or date-time; inclusive."`
	To   moment `query:"to" doc:"Inclusive: a date covers its whole day."`
	Zone zone   `query:"tz" doc:"An IANA time zone, for values without an offset. UTC by default."`
}

func (d dates) period() page.Period {
	return page.Period{Start: d.From.covers(d.Zone.location()).Start, End: d.To.covers(d.Zone.location()).End}
}

func (d dates) Check(p *fault.Problems) {
	if period := d.period(); d.From.given && d.To.given && !period.Start.Before(period.End) {
		p.Add(fault.InvalidInput, "from", "must not be after to")
	}
}
