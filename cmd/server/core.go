package main

import (
	"context"
	"crypto/rand"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

	"github.com/redis/go-redis/v9"
	"github.com/spf13/cobra"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/auth/oidc"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/store"
	"github.com/tillbell/tillbell/store/files"
	"github.com/tillbell/tillbell/ws"
)

// eventBus is either kind of bus.
type eventBus interface {
	ws.Bus
	Publish([]notify.Update)
	Close()
}

// core is the bank without its listeners: what the server and the commands both stand on.
type core struct {
	settings settings
	db       *store.DB
	// id tells this bank's keys and channels from another's on the same Redis.
	id    string
	redis *redis.Client
	bus   eventBus
	auth  *auth.Service
	bank  *bank.Service
	channels
	dispatcher atomic.Pointer[delivery.Dispatcher]
	closers    []func()
	// stopping is set when a shutdown begins.
	stopping atomic.Bool
}

// openCore takes a clock, which only the demo does not leave to the system.
func openCore(ctx context.Context, s settings, now func() time.Time) (_ *core, err error) {
	key, err := s.secretKey()
	if err != nil {
		return nil, err
	}
	c := &core{settings: s}
	defer func() {
		if err != nil {
			c.close()
		}
	}()
	if err := c.openDatabase(ctx, key); err != nil {
		return nil, err
	}
	if err := c.db.RekeyUsers(ctx); err != nil {
		return nil, fmt.Errorf("bring users' search keys up to date: %w", err)
	}
	if err := c.openBus(ctx); err != nil {
		return nil, err
	}
	c.db.OnCommit(c.afterCommit)
	if err := c.startAuth(ctx, key, now); err != nil {
		return nil, err
	}
	currencies, err := bank.OpenCurrencies(ctx, c.db, s.Currency, s.Currencies)
	if err != nil {
		return nil, err
	}
	c.bank = bank.New(bank.Config{
		Store: c.db, Currency: s.Currency, Currencies: currencies, Confirmer: confirmer{c.auth},
		SelfServiceCash: s.SelfServiceCash, TransferEmails: s.TransferEmails, SecretKey: key, Now: now,
	})
	c.onClose(c.bank.Close)
	c.chooser = notify.NewChooser(c.db, key)
	return c, nil
}

// afterCommit is the one step from a commit to everyone who should hear of it.
func (c *core) afterCommit(committed store.Committed) {
	c.bus.Publish(committed.Updates)
	// A command has no dispatcher, and leaves its deliveries for a server to find.
	if dispatcher := c.dispatcher.Load(); dispatcher != nil {
		dispatcher.Wake(committed.Lanes...)
	}
}

func (c *core) onClose(closer func()) { c.closers = append(c.closers, closer) }

// close stops the parts in the reverse of the order in which they started.
func (c *core) close() {
	for _, closer := range slices.Backward(c.closers) {
		closer()
	}
}

func (c *core) openDatabase(ctx context.Context, key string) (err error) {
	s := c.settings
	c.db, err = store.Open(ctx, store.Config{URL: s.DatabaseURL, Path: s.dataPath(databaseFile), SecretKey: key, Relayed: s.RabbitMQURL != ""})
	if err != nil {
		return fmt.Errorf("open the database (DATABASE_URL, or DATA_DIR without it): %w", err)
	}
	c.onClose(func() { _ = c.db.Close() })

	currency, err := c.db.Fact(ctx, "currency", s.Currency)
	if err != nil {
		return err
	}
	if currency != s.Currency {
		return fmt.Errorf("CURRENCY is %s, but this bank keeps its books in %s", s.Currency, currency)
	}
	c.id, err = c.db.Fact(ctx, "bank", rand.Text()[:10])
	return err
}

func (c *core) startAuth(ctx context.Context, key string, now func() time.Time) (err error) {
	s := c.settings
	config := auth.Config{
		Store: c.db, Files: files.NewFolder(s.dataPath(uploadsFolder)), SecretKey: key, PublicURL: s.PublicURL, Brand: s.brand(), Now: now,
		BcryptCost: s.BcryptCost, AccessTokenTTL: s.AccessTokenTTL, RefreshTokenTTL: s.RefreshTokenTTL,
		RequireVerification: s.RequireEmailVerification, RequireApproval: s.RequireApproval,
		PasskeyRPID: s.PasskeyRPID, OtherOrigins: s.CORSOrigins,
	}
	if s.S3Bucket != "" {
		if config.Files, err = s.bucket(); err != nil {
			return err
		}
	}
	if s.OIDCIssuer != "" {
		config.Outside = oidc.New(s.OIDCIssuer, s.OIDCAudience).RequireScope(s.OIDCScope)
	}
	if c.auth, err = auth.New(ctx, config); err == nil {
		c.onClose(c.auth.Close)
	}
	return err
}

func (s settings) bucket() (*files.S3, error) {
	return files.NewS3(files.S3Config{Endpoint: s.S3Endpoint, Bucket: s.S3Bucket, Region: s.S3Region, AccessKey: s.S3AccessKey, SecretKey: s.S3SecretKey})
}

// withCore makes a command that works on the configured bank, beside a running server or without one.
func withCore(run func(command *cobra.Command, c *core, args []string) error) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, args []string) error {
		s, err := loadSettings()
		if err != nil {
			return err
		}
		startLogging(s)
		c, err := openCore(command.Context(), s, time.Now)
		if err != nil {
			return err
		}
		defer c.close()
		return run(command, c, args)
	}
}
