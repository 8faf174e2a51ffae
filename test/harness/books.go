package harness

// WantSoundBooks checks the tables for itself, and then asks the program.
func (b *Bank) WantSoundBooks(t T) {
	t.Helper()
	db := b.SQL(t)
	for problem, rows := range map[string]string{
		"transactions do not sum to zero":  `SELECT 1 FROM entries GROUP BY transaction_id HAVING sum(amount) <> 0`,
		"entries leave a negative balance": `SELECT 1 FROM entries WHERE balance_after < 0`,
		"transactions lack their entries, or should have none": `SELECT 1 FROM transactions t LEFT JOIN entries e ON e.transaction_id = t.id
			GROUP BY t.id HAVING count(e.amount) <> CASE WHEN min(t.failure_code) = '' THEN 2 ELSE 0 END`,
		"balances are not the sum of their entries": `SELECT 1 FROM accounts a
			WHERE balance <> (SELECT coalesce(sum(amount), 0) FROM entries WHERE account_id = a.id)`,
	} {
		var count int
		if err := db.Get(&count, `SELECT count(*) FROM (`+rows+`) AS found`); err != nil || count > 0 {
			t.Errorf("%d %s (%v)", count, problem, err)
		}
	}
	b.Run(t, "verify")
}
