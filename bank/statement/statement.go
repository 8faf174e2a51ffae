// Package statement writes receipts as PDF, and statements as PDF, CSV, OFX and camt.053.
package statement

import (
	"errors"
	"fmt"
	"iter"

	"github.com/tillbell/tillbell/bank"
)

const (
	bufferBytes = 32 << 10
	// bankCode goes where a format wants a routing number. Programs know an account by it, so it must outlast a change of name.
	bankCode = "MB"
)

// balanced passes on a statement's lines, and ends in an error unless they lead from
// its opening balance to its closing one. No document is better than a wrong one.
func balanced(s bank.Statement) iter.Seq2[bank.StatementLine, error] {
	return func(yield func(bank.StatementLine, error) bool) {
		balance := s.Opening
		for line, err := range s.Lines {
			if balance += line.Amount; err == nil && balance != line.Balance {
				err = fmt.Errorf("the statement does not add up at transaction %s", line.TransactionID)
			}
			if !yield(line, err) || err != nil {
				return
			}
		}
		if balance != s.Closing {
			yield(bank.StatementLine{}, errClosing)
		}
	}
}

var errClosing = errors.New("the statement's movements do not lead to its closing balance")
