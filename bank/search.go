package bank

import (
	"context"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
)

// A user's history is indexed when it is searched, so a payment costs nothing for search and an upgrade rewrites
// nothing. That is exact, because a user's records commit in id order: all up to the last one indexed are in.
const (
	indexPageSize = 500
	// indexingTime is how long one request spends catching up. What it has done is kept for the next.
	indexingTime  = 3 * time.Second
	maxWordLength = 36
	idGroupLength = 12
)

// Word is a text whose beginning finds a transaction.
type Word struct {
	TransactionID uuid.UUID
	Text          string
	// NameOf is the user from whose name it comes, so that erasing them removes it. It is nil for other words.
	NameOf *uuid.UUID
}

// SearchIndex holds the words of the histories that have been searched.
type SearchIndex interface {
	// IndexedThrough returns the last of a user's records whose words are in, or uuid.Nil.
	IndexedThrough(ctx context.Context, user uuid.UUID) (uuid.UUID, error)
	AddWords(ctx context.Context, user, through uuid.UUID, words []Word) error
}

// Quote is what staff were told of a transaction. A record matches if any part does.
type Quote struct {
	// Tag is for a reference.
	Tag uuid.UUID
	// IDGroup is the last group of an id, in hexadecimal.
	IDGroup string
}

var (
	idGroupPattern = regexp.MustCompile(`^[0-9a-fA-F]{12}$`)
	decimalComma   = regexp.MustCompile(`^(\d+),(\d{1,2})$`)
)

// applySearch looks through one user's history by its words, and through the whole bank's by what a caller may quote.
func (s *Service) applySearch(ctx context.Context, selection *Selection, search string) error {
	quoted := text.Identifier(search)
	if id, err := uuid.Parse(quoted); err == nil && selection.UserID == uuid.Nil {
		// A back end may well use a UUID of its own as a reference.
		if found, err := s.store.RecordsByID(ctx, []uuid.UUID{id}); err != nil || len(found) > 0 {
			selection.ID = id
			return err
		}
	}
	if selection.UserID != uuid.Nil {
		selection.Words = searchPrefixes(search)
		return s.indexHistory(ctx, selection.UserID)
	}
	var iban IBAN
	if iban.UnmarshalText([]byte(quoted)) == nil {
		account, err := s.store.AccountByIBAN(ctx, iban)
		if account != nil {
			selection.UserID, selection.AccountID = account.Owner.ID, account.ID
		}
		if account != nil || err != nil {
			return err
		}
	}
	if selection.Quote.Tag = quotedTag(strings.TrimSpace(search)); idGroupPattern.MatchString(quoted) {
		selection.Quote.IDGroup = quoted
	}
	return nil
}

// searchPrefixes returns the beginnings that a match must all have, separated by spaces.
func searchPrefixes(search string) string {
	var prefixes []string
	for _, word := range text.SearchWords(search) {
		if id, err := uuid.Parse(word); err == nil {
			word = idGroup(id)
		}
		if word = decimalComma.ReplaceAllString(strings.TrimFunc(word, isPunctuation), "$1.$2"); word != "" {
			prefixes = append(prefixes, text.Clip(word, maxWordLength))
		}
	}
	if len(prefixes) == 0 {
		// No word begins with this, so a search for punctuation finds nothing rather than everything.
		return "-"
	}
	return strings.Join(prefixes, " ")
}

func idGroup(id uuid.UUID) string {
	whole := id.String()
	return whole[len(whole)-idGroupLength:]
}

func isPunctuation(r rune) bool { return unicode.In(r, unicode.P, unicode.Sc, unicode.Sm) }

func (s *Service) indexHistory(ctx context.Context, user uuid.UUID) error {
	through, err := s.store.IndexedThrough(ctx, user)
	if err != nil {
		return err
	}
	for deadline := time.Now().Add(indexingTime); time.Now().Before(deadline); {
		records, err := s.records(ctx, Selection{UserID: user, After: through, OldestFirst: true}, 0, indexPageSize)
		if err != nil || len(records) == 0 {
			return err
		}
		var words []Word
		for _, record := range records {
			words, through = record.appendWords(words, user), record.ID
		}
		if err := s.store.AddWords(ctx, user, through, words); err != nil || len(records) < indexPageSize {
			return err
		}
	}
	return fault.Busy("This history is long, and is still being prepared for search", nil)
}

// appendWords adds what one of its parties can find a record by, which is only what they can see of it.
func (r *Record) appendWords(words []Word, user uuid.UUID) []Word {
	seen, first := r.SeenBy(user, uuid.Nil), len(words)
	add := func(nameOf *uuid.UUID, texts ...string) {
		for _, word := range texts {
			if !slices.ContainsFunc(words[first:], func(w Word) bool { return w.Text == word }) {
				words = append(words, Word{r.ID, word, nameOf})
			}
		}
	}
	add(nil, r.unit.Format(r.Amount), idGroup(r.ID))
	add(nil, wordsOf(r.Description+" "+r.Reference)...)
	if _, theirs := r.sides(seen.Direction); seen.CounterpartyName != nil {
		add(nil, strings.ToLower(theirs.IBAN))
		add(&theirs.OwnerID, wordsOf(theirs.Name)...)
	}
	return words
}

// unspaced are the scripts in which a word may begin at any character.
var unspaced = []*unicode.RangeTable{unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar, unicode.So}

// wordsOf returns each run of text between spaces, from every place at which a word may begin. So "INV-2041" is found by "inv-2", and by "2041".
func wordsOf(s string) (words []string) {
	for run := range strings.FieldsSeq(text.SearchKey(s)) {
		previous := '-'
		for i, r := range run {
			begins := isPunctuation(previous) || unicode.IsDigit(r) != unicode.IsDigit(previous) || unicode.In(r, unspaced...) || unicode.In(previous, unspaced...)
			if begins && !isPunctuation(r) {
				words = append(words, text.Clip(run[i:], maxWordLength))
			}
			previous = r
		}
	}
	return words
}
