package store

import (
	"context"
	"database/sql/driver"
	"errors"
	"net"
	"time"

	"github.com/google/uuid"
)

// idleTrust is how recently a connection must have been used, to be kept when another one breaks.
const idleTrust = time.Second

// postgresConn is one connection to the primary. It keeps hold of the socket, since only a deadline there ends a call to a silent server.
type postgresConn struct {
	rawConn
	primary *primary
	socket  net.Conn
	host    int
	// backend is the server's process id.
	backend  int64
	instance string
	lastUsed time.Time
	// names are those of the queries that have been prepared for scripts.
	names map[string]string
	// closed, if set, is told whether the server may still be at work on the connection's last call.
	closed func(abandoned bool)
}

func (c *postgresConn) DialContext(ctx context.Context, network, address string) (net.Conn, error) {
	socket, err := new(net.Dialer).DialContext(ctx, network, address)
	if err == nil {
		c.socket = socket
		c.limit(ctx)
	}
	return socket, err
}

func (c *postgresConn) Dial(network, address string) (net.Conn, error) {
	return c.DialTimeout(network, address, queryTimeout)
}

func (c *postgresConn) DialTimeout(network, address string, timeout time.Duration) (net.Conn, error) {
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	return c.DialContext(ctx, network, address)
}

// limit hides ctx from the driver, which would spend a goroutine on each call to watch it.
func (c *postgresConn) limit(ctx context.Context) context.Context {
	c.lastUsed = time.Now()
	deadline, ok := ctx.Deadline()
	if !ok {
		deadline = c.lastUsed.Add(queryTimeout)
	}
	// This fails only on a closed socket, which the next call reports.
	_ = c.socket.SetDeadline(deadline)
	return context.WithoutCancel(ctx)
}

func (*postgresConn) translate(query string) string { return query }

func (*postgresConn) list(values any) (driver.Value, error) {
	switch list := values.(type) {
	case []uuid.UUID:
		return arrayOf("uuid", list), nil
	case []int64:
		return arrayOf("bigint", list), nil
	default:
		return arrayOf("text", values.([]string)), nil
	}
}

func (c *postgresConn) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	if ctx.Value(scriptedKey{}) != nil {
		// lib/pq's connection is its own transaction, and is given up if the one that it ends never began.
		return c.rawConn.(driver.Tx), nil
	}
	tx, err := c.rawConn.BeginTx(ctx, options)
	return tx, badIfStandby(err)
}

// badIfStandby gives up a connection whose BEGIN shows that it has come to lead to a standby, as one through a proxy can.
func badIfStandby(err error) error {
	if code := postgresCode(err); code == notSupported || code == readOnlyTransaction {
		return errors.Join(driver.ErrBadConn, err)
	}
	return err
}

// ResetSession keeps a pool from using a connection that leads to an earlier server, or may lead nowhere.
func (c *postgresConn) ResetSession(ctx context.Context) error {
	if c.instance != *c.primary.instance.Load() || c.lastUsed.UnixNano() < c.primary.idleCutoff.Load() {
		return driver.ErrBadConn
	}
	return c.rawConn.ResetSession(ctx)
}

func (c *postgresConn) Close() error {
	broken := !c.IsValid()
	if broken {
		// If the server has gone silent, each idle connection would cost a request its whole timeout.
		c.primary.idleCutoff.Store(time.Now().Add(-idleTrust).UnixNano())
	}
	err := c.rawConn.Close()
	if c.closed != nil {
		c.closed(broken)
	}
	return err
}
