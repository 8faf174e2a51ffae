package store

import (
	"encoding/hex"
	"slices"
	"strings"
	"unicode"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
)

// selectBranches returns WHERE clauses on transactions that together match a selection, and match no record twice.
func selectBranches(s bank.Selection) (*filter, []string) {
	f := &filter{}
	match(f, "id > ?", s.After)
	match(f, "id < ?", s.Before)
	match(f, "type = ?", s.Type)
	switch s.Result {
	case bank.Success:
		f.add("failure_code = ''")
	case bank.Failed:
		f.add("failure_code <> ''")
	}
	if s.AccountID != uuid.Nil {
		// A transfer that failed never reached its receiver.
		f.add("(from_account_id = ? OR to_account_id = ? AND (failure_code = '' OR from_account_id IS NULL))", s.AccountID, s.AccountID)
	}
	if lists := candidates(f, s); len(lists) > 0 {
		// The candidates lead, whatever the statistics say: no index can serve the user's condition in this form.
		f.add("id = ANY(ARRAY(SELECT id FROM (" + strings.Join(lists, ") AS found INTERSECT SELECT id FROM (") + ") AS found))")
		if s.UserID != uuid.Nil {
			f.add("COALESCE(user_id = ? OR payee_id = ?, FALSE)", s.UserID, s.UserID)
		}
		return f, []string{f.where()}
	}
	if s.Type != "" && s.Type != bank.Transfer {
		// This lets the small index of cash serve.
		f.add("type <> 'TRANSFER'")
	}
	if s.UserID == uuid.Nil {
		return f, []string{f.where()}
	}
	user := f.arg(s.UserID)
	var branches []string
	for _, party := range []string{"user_id", "payee_id"} {
		branch := filter{conditions: append(slices.Clone(f.conditions), party+" = "+user)}
		branches = append(branches, branch.where())
	}
	return f, branches
}

// candidates returns a query for each part of a selection that has an index of its own. A match is in all of them.
func candidates(f *filter, s bank.Selection) (lists []string) {
	only := func(id uuid.UUID) string { return `SELECT id FROM transactions WHERE id = ` + f.arg(id) }
	legs := func(batch uuid.UUID) string {
		return `SELECT transaction_id AS id FROM transaction_details WHERE batch_id = ` + f.arg(batch)
	}
	tagged := func(tag uuid.UUID) string {
		return `SELECT transaction_id AS id FROM transaction_tags WHERE tag = ` + f.arg(tag)
	}

	if s.ID != uuid.Nil {
		lists = append(lists, only(s.ID))
	}
	if s.BatchID != uuid.Nil {
		lists = append(lists, legs(s.BatchID))
	}
	if s.ResultID != uuid.Nil {
		lists = append(lists, only(s.ResultID)+" UNION ALL "+legs(s.ResultID))
	}
	for _, tag := range s.Tags {
		if tag != uuid.Nil {
			lists = append(lists, tagged(tag))
		}
	}
	for prefix := range strings.FieldsSeq(s.Words) {
		lists = append(lists, `SELECT transaction_id AS id FROM history_words WHERE user_id = `+f.arg(s.UserID)+
			` AND word >= `+f.arg(prefix)+` AND word < `+f.arg(prefix+string(unicode.MaxRune)))
	}
	if s.Quote.Tag != uuid.Nil {
		quoted := tagged(s.Quote.Tag)
		if group, _ := hex.DecodeString(s.Quote.IDGroup); len(group) > 0 {
			quoted += ` UNION ALL SELECT id FROM transactions WHERE substr(uuid_send(id), 11) = ` + f.arg(group)
		}
		lists = append(lists, quoted)
	}
	return lists
}
