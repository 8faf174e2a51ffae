package bank

import (
	"context"
	"slices"
	"time"

	"github.com/tillbell/tillbell/internal/page"
)

const (
	reportDays        = 30
	secondsPerQuarter = 15 * 60
)

// Figures sums the transactions of a period.
type Figures struct {
	TotalTransactions  int64 `json:"totalTransactions"`
	TotalAmount        Total `json:"totalAmount"`
	FailedTransactions int64 `json:"failedTransactions"`
}

// Day is one date's figures.
type Day struct {
	Date string `json:"date"`
	Figures
}

// Report is the state of the bank today, and over the last 30 days, oldest first.
type Report struct {
	TotalUsers             int64 `json:"totalUsers"`
	TotalTransactionsToday int64 `json:"totalTransactionsToday"`
	TotalAmount            Total `json:"totalAmount"`
	FailedTransactions     int64 `json:"failedTransactions"`
	TotalBalance           Total `json:"totalBalance"`
	Days                   []Day `json:"days"`
	// Currency is that of every amount, and of the transactions that are counted.
	Currency string `json:"currency"`
}

// ReportReader reads running figures that each commit keeps up to date.
type ReportReader interface {
	CountUsers(ctx context.Context) (int64, error)
	// TotalBalance and Figures are for the main currency, and the others for any by its stored code.
	TotalBalance(ctx context.Context) (Total, error)
	TotalBalanceIn(ctx context.Context, currency string) (Total, error)
	FiguresIn(ctx context.Context, currency string, periods []page.Period) ([]Figures, error)
	// Figures sums each period. Their bounds fall on quarters of an hour.
	Figures(ctx context.Context, periods []page.Period) ([]Figures, error)
}

// Quarter is one currency's figures for a quarter of an hour, on which every time zone's day begins.
type Quarter struct {
	// Currency is empty for the bank's main one, and Number counts quarters since 1970.
	Currency string
	Number   int64
	Figures
	// Cash is what came into the bank, less what left it.
	Cash Total
}

// QuarterOf returns the number of the quarter that holds a time.
func QuarterOf(at time.Time) int64 { return at.Unix() / secondsPerQuarter }

// Cash returns what a record brought into the bank, which is negative for what it took out.
func (r *Record) Cash() Money {
	switch {
	case r.FailureCode != "" || r.Type == Transfer:
		return 0
	case r.Type == Deposit:
		return r.Amount
	default:
		return -r.Amount
	}
}

// Report is ReportIn for the main currency.
func (s *Service) Report(ctx context.Context, zone *time.Location) (Report, error) {
	return s.ReportIn(ctx, "", zone)
}

// ReportIn never adds two currencies. It counts days as they fall in a time zone.
func (s *Service) ReportIn(ctx context.Context, currency string, zone *time.Location) (report Report, err error) {
	if currency, err = s.currencies.find(currency); err != nil {
		return report, err
	}
	unit := s.currencies.of(currency)
	year, month, day := s.now().In(zone).Date()
	var periods []page.Period
	for back := range reportDays {
		periods = append(periods, page.Day(year, month, day-back, zone))
	}
	slices.Reverse(periods)

	figures, err := s.store.FiguresIn(ctx, currency, periods)
	if err != nil {
		return report, err
	}
	for i, period := range periods {
		figures[i].TotalAmount = figures[i].TotalAmount.in(unit)
		report.Days = append(report.Days, Day{Date: period.Start.Format(time.DateOnly), Figures: figures[i]})
	}
	today := figures[reportDays-1]
	report.TotalTransactionsToday, report.TotalAmount, report.FailedTransactions =
		today.TotalTransactions, today.TotalAmount, today.FailedTransactions

	if report.TotalUsers, err = s.store.CountUsers(ctx); err != nil {
		return report, err
	}
	balance, err := s.store.TotalBalanceIn(ctx, currency)
	report.TotalBalance, report.Currency = balance.in(unit), unit.Code
	return report, err
}
