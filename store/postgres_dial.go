package store

import (
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/lib/pq"
)

// hostHeadStart is how long one host of several is tried alone, before the next is tried beside it.
const hostHeadStart = 300 * time.Millisecond

var errStandby = errors.New("the server is a standby, or otherwise read-only")

// primary finds the one of a URL's hosts that takes writes, and notices when that is no longer the same server.
type primary struct {
	hosts []pq.Config
	// settings are those of the URL. They are set after connecting, since a pooler refuses them before.
	settings map[string]string
	// lastHost is tried first.
	lastHost atomic.Int64
	// instance names the database, and the run of the server, that the latest connection reached.
	instance atomic.Pointer[string]
	// idleCutoff retires the connections that were last used before it, in Unix nanoseconds.
	idleCutoff atomic.Int64

	mu       sync.Mutex
	watchers []func(instance string)
}

func newPrimary(config pq.Config) *primary {
	p := &primary{settings: config.Runtime}
	first := pq.ConfigMultihost{Host: config.Host, Hostaddr: config.Hostaddr, Port: config.Port}
	for _, address := range append([]pq.ConfigMultihost{first}, config.Multi...) {
		host := config.Clone()
		host.Host, host.Hostaddr, host.Port, host.Multi = address.Host, address.Hostaddr, address.Port, nil
		host.Runtime, host.TargetSessionAttrs = nil, pq.TargetSessionAttrsAny
		host.BinaryParameters, host.ConnectTimeout = true, 0
		p.hosts = append(p.hosts, host)
	}
	return p
}

type dialed struct {
	conn *postgresConn
	err  error
}

// dial returns a connection to the first host that proves writable, with these settings in force.
func (p *primary) dial(ctx context.Context, settings map[string]string) (*postgresConn, error) {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	results, returned := make(chan dialed), make(chan struct{})
	defer close(returned)
	first := int(p.lastHost.Load())

	var failures []error
	for started := 0; len(failures) < len(p.hosts); {
		var headStart <-chan time.Time
		if started < len(p.hosts) {
			go p.offer(ctx, (first+started)%len(p.hosts), settings, results, returned)
			started, headStart = started+1, time.After(hostHeadStart)
		}
		select {
		case <-headStart:
		case result := <-results:
			if result.err == nil {
				p.adopt(result.conn)
				return result.conn, nil
			}
			failures = append(failures, result.err)
		}
	}
	return nil, errors.Join(failures...)
}

// offer dials one host, and closes the connection if another host's came first.
func (p *primary) offer(ctx context.Context, host int, settings map[string]string, results chan<- dialed, returned <-chan struct{}) {
	conn, err := p.dialHost(ctx, host, settings)
	if err != nil {
		err = fmt.Errorf("%s, port %d: %w", p.hosts[host].Host, p.hosts[host].Port, err)
	}
	select {
	case results <- dialed{conn, err}:
	case <-returned:
		if err == nil {
			_ = conn.rawConn.Close()
		}
	}
}

func (p *primary) dialHost(ctx context.Context, host int, settings map[string]string) (*postgresConn, error) {
	opener, err := pq.NewConnectorConfig(p.hosts[host])
	if err != nil {
		return nil, err
	}
	conn := &postgresConn{primary: p, host: host, names: map[string]string{}}
	opener.Dialer(conn)
	opened, err := opener.Connect(ctx)
	if err != nil {
		return nil, err
	}
	conn.rawConn = opened.(rawConn)
	merged := map[string]string{}
	maps.Copy(merged, p.settings)
	maps.Copy(merged, settings)
	if err := conn.setUp(context.WithoutCancel(ctx), merged); err != nil {
		_ = opened.Close()
		return nil, err
	}
	return conn, nil
}

// setUp applies the settings and asks who answered, in one round trip.
//
// A copy of a database has its rows, and a copy of a server its ids too, so only the time of the start tells them apart.
func (c *postgresConn) setUp(ctx context.Context, settings map[string]string) error {
	names := slices.Sorted(maps.Keys(settings))
	rows, err := c.rawConn.(driver.QueryerContext).QueryContext(ctx, `
		SELECT current_setting('transaction_read_only')::boolean, pg_backend_pid(),
			(SELECT oid FROM pg_database WHERE datname = current_database()) || '-' ||
				(extract(epoch FROM pg_postmaster_start_time()) * 1000000)::bigint,
			(SELECT count(set_config(name, value, false)) FROM unnest($1::text[], $2::text[]) AS setting (name, value))`,
		[]driver.NamedValue{
			{Ordinal: 1, Value: arrayOf("text", names)},
			{Ordinal: 2, Value: arrayOf("text", mapRows(names, func(name string) string { return settings[name] }))},
		})
	if err != nil {
		return err
	}
	row := make([]driver.Value, len(rows.Columns()))
	if err := errors.Join(rows.Next(row), rows.Close()); err != nil {
		return err
	}
	// What a standby says may be stale, such as that a login still stands, so it is not read from either.
	if row[0] == true {
		return errStandby
	}
	c.backend, c.instance = row[1].(int64), columnText(row[2])
	return nil
}

// adopt tells the watchers of a new instance before anything can be read from it.
func (p *primary) adopt(conn *postgresConn) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.lastHost.Store(int64(conn.host))
	last := p.instance.Swap(new(conn.instance))
	if last == nil || *last == conn.instance {
		return
	}
	slog.Warn("The database has restarted or failed over", "host", p.hosts[conn.host].Host, "port", p.hosts[conn.host].Port)
	for _, changed := range p.watchers {
		changed(conn.instance)
	}
}

func (p *primary) watchInstance(changed func(instance string)) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.watchers = append(p.watchers, changed)
	changed(*p.instance.Load())
}
