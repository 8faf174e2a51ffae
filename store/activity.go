package store

import (
	"cmp"
	"context"
	"hash/crc32"
	"slices"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/page"
)

// sumSplit divides a sum into a high and a low column, so that neither can overflow.
const sumSplit = 1_000_000_000

var addActivity = bulkInsert("activity", `quarter bigint, shard bigint, currency text, attempts bigint, failures bigint,
	amount_high bigint, amount_low bigint, cash_high bigint, cash_low bigint`, `
	ON CONFLICT (quarter, shard) DO UPDATE SET
		attempts = activity.attempts + excluded.attempts,
		failures = activity.failures + excluded.failures,
		amount_high = activity.amount_high + excluded.amount_high,
		amount_low = activity.amount_low + excluded.amount_low,
		cash_high = activity.cash_high + excluded.cash_high,
		cash_low = activity.cash_low + excluded.cash_low`)

const activitySums = `COALESCE(sum(attempts), 0) AS attempts, COALESCE(sum(failures), 0) AS failures,
	COALESCE(sum(amount_high), 0) AS amount_high, COALESCE(sum(amount_low), 0) AS amount_low,
	COALESCE(sum(cash_high), 0) AS cash_high, COALESCE(sum(cash_low), 0) AS cash_low`

// activity is the report's figures for one currency, in a quarter of an hour.
type activity struct {
	Quarter                                  int64
	Currency                                 string
	Attempts, Failures                       int64
	AmountHigh, AmountLow, CashHigh, CashLow int64
}

func joinSum(high, low int64) bank.Total {
	return bank.Total{}.PlusTimes(bank.Money(high), sumSplit).Plus(bank.Money(low))
}

func (a activity) quarter() bank.Quarter {
	return bank.Quarter{
		Currency: a.Currency, Number: a.Quarter, Cash: joinSum(a.CashHigh, a.CashLow),
		Figures: bank.Figures{TotalTransactions: a.Attempts, FailedTransactions: a.Failures, TotalAmount: joinSum(a.AmountHigh, a.AmountLow)},
	}
}

func (tx *Tx) count(r *bank.Record) {
	// Rows are kept in order, so that two of a node's transactions cannot deadlock on them.
	key := activity{Quarter: bank.QuarterOf(r.Time()), Currency: r.Currency}
	i, found := slices.BinarySearchFunc(tx.activity, key, func(a, b activity) int {
		return cmp.Or(cmp.Compare(a.Quarter, b.Quarter), cmp.Compare(a.Currency, b.Currency))
	})
	if !found {
		tx.activity = slices.Insert(tx.activity, i, key)
	}
	a := &tx.activity[i]
	if a.Attempts++; r.FailureCode != "" {
		a.Failures++
		return
	}
	amount, cash := int64(r.Amount), int64(r.Cash())
	a.AmountHigh, a.AmountLow = a.AmountHigh+amount/sumSplit, a.AmountLow+amount%sumSplit
	a.CashHigh, a.CashLow = a.CashHigh+cash/sumSplit, a.CashLow+cash%sumSplit
}

// takeShard keeps a node's group commits from waiting for each other's figures.
func (db *DB) takeShard() (shard int64, release func()) {
	for i := range db.shardsInUse {
		if inUse := &db.shardsInUse[i]; inUse.TryLock() {
			return db.shard ^ int64(i), inUse.Unlock
		}
	}
	return db.shard, func() {}
}

func (tx *Tx) bufferActivity() {
	for _, a := range tx.activity {
		// The low half is the node's and the high half the currency's, which no two codes of three letters share.
		shard := int64(crc32.ChecksumIEEE([]byte(a.Currency)))<<32 | tx.shard
		tx.buffer(addActivity, a.Quarter, shard, a.Currency, a.Attempts, a.Failures, a.AmountHigh, a.AmountLow, a.CashHigh, a.CashLow)
	}
}

// gatherActivity moves every later quarter's figures into this one.
func (tx *Tx) gatherActivity(ctx context.Context, quarter int64) (err error) {
	tx.activity, err = all[activity](ctx, tx.queries, `SELECT currency, `+activitySums+` FROM activity WHERE quarter > $1 GROUP BY currency ORDER BY currency`, quarter)
	for i := range tx.activity {
		tx.activity[i].Quarter = quarter
	}
	if err != nil {
		return err
	}
	return tx.run(ctx, `DELETE FROM activity WHERE quarter > $1`, quarter)
}

// Figures is FiguresIn for the main currency.
func (db *DB) Figures(ctx context.Context, periods []page.Period) ([]bank.Figures, error) {
	return db.FiguresIn(ctx, "", periods)
}

// FiguresIn sums each period.
func (db *DB) FiguresIn(ctx context.Context, currency string, periods []page.Period) ([]bank.Figures, error) {
	figures := make([]bank.Figures, len(periods))
	for i, period := range periods {
		sums, err := one[activity](ctx, db.queries, `SELECT `+activitySums+` FROM activity WHERE currency = $1 AND quarter >= $2 AND quarter < $3`,
			currency, bank.QuarterOf(period.Start), bank.QuarterOf(period.End))
		if err != nil {
			return nil, err
		}
		figures[i] = sums.quarter().Figures
	}
	return figures, nil
}

// TotalBalance is TotalBalanceIn for the main currency.
func (db *DB) TotalBalance(ctx context.Context) (bank.Total, error) {
	return db.TotalBalanceIn(ctx, "")
}

// TotalBalanceIn is what the bank owes its customers: the house account's balance, with the sign reversed.
func (db *DB) TotalBalanceIn(ctx context.Context, currency string) (bank.Total, error) {
	sums, err := one[activity](ctx, db.queries, `SELECT `+activitySums+` FROM activity WHERE currency = $1`, currency)
	return sums.quarter().Cash, err
}

// QuartersAfter returns the figures of up to limit quarters, oldest first.
func (q queries) QuartersAfter(ctx context.Context, after int64, limit int) ([]bank.Quarter, error) {
	rows, err := all[activity](ctx, q, `
		SELECT quarter, currency, `+activitySums+` FROM activity
		WHERE quarter IN (SELECT DISTINCT quarter FROM activity WHERE quarter > $1 ORDER BY quarter LIMIT $2)
		GROUP BY quarter, currency ORDER BY quarter`, after, limit)
	return mapRows(rows, activity.quarter), err
}

func (q queries) countAllRecords(ctx context.Context, result bank.Result) (int64, error) {
	counted := map[bank.Result]string{"": "attempts", bank.Success: "attempts - failures", bank.Failed: "failures"}[result]
	return one[int64](ctx, q, `SELECT COALESCE(sum(`+counted+`), 0) FROM activity`)
}
