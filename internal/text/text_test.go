package text

import (
	"slices"
	"testing"
)

func TestFoldIgnoresCaseInEveryScript(t *testing.T) {
	for _, pair := range [][2]string{
		{"ΟΔΥΣΣΕΥΣ", "οδυσσευς"}, {"ИВАН", "иван"}, {"STRASSE", "straße"}, {"YILDIZ", "Yıldız"}, {"İPEK", "ipek"}, {"NGUYỄN", "nguye\u0302\u0303n"},
	} {
		if Fold(pair[0]) != Fold(pair[1]) {
			t.Errorf("%q folds to %q, and %q to %q", pair[0], Fold(pair[0]), pair[1], Fold(pair[1]))
		}
	}
}

func TestClipLeavesTextThatCanBeStored(t *testing.T) {
	if got, want := Clip("a\x00\r\n\xffé界z", 4), "a\ufffdé界"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestIdentifiersLoseWhatCannotBeSeen(t *testing.T) {
	for _, typed := range []string{
		"\u200fAda@example.com", "\u202aAda@example.com\u202c", "\u2066 Ada@example.com \u2069", "\ufeffAda@exam\u00adple.com\u200b",
		"A\u200dda\u2060@example.com\ufe0f", "\u3164Ada\u034f@example.com\U000e0041", "\u00a0Ａｄａ＠ｅｘａｍｐｌｅ．ｃｏｍ\u3000",
	} {
		if got := Identifier(typed); got != "Ada@example.com" {
			t.Errorf("%+q is read as %+q", typed, got)
		}
	}
}

func TestCodesAreReadInAnyDigitsAndGroups(t *testing.T) {
	for _, typed := range []string{
		"٠١٥٧٨٩", "۰۱۵ ۷۸۹", "०१५७८९", "০১৫৭৮৯", "๐๑๕๗๘๙", "０１５　７８９", "𝟘𝟙𝟝𝟟𝟠𝟡", "015-789", "015\u2011789", "015–789", "\u200e015\u202f789\r\n",
	} {
		if got := Code(typed); got != "015789" {
			t.Errorf("%+q is read as %+q", typed, got)
		}
	}
}

func TestSearchKeys(t *testing.T) {
	for typed, want := range map[string]string{
		"José  MUÑOZ": "jose munoz", "Jose\u0301\u00a0Mun\u0303oz": "jose munoz", "Nguyễn Đức": "nguyen duc", "Łukasz Søren Æbelø": "lukasz soren aebelo",
		"İPEK Yıldız": "ipek yildiz", "Straße": "strasse", "O’Brien–Smith": "o'brien-smith", "Ὀδυσσεύς": "οδυσσευσ", "Пётр": "петр",
		"أَحْمَـد": "احمد", "علی": "علي", "שָׁלוֹם": "שלום", "\u200fINV ٤٢": "inv 42", "ｶﾞｸ": "ガク",
		"कुमार": "कुमार", "สมศักดิ์": "สมศักดิ์", "김민준": "김민준",
	} {
		if got := SearchKey(typed); got != want || SearchKey(got) != got {
			t.Errorf("%q has the key %q, want %q", typed, got, want)
		}
	}
	if got := SearchWords(" Muñoz,  José , "); !slices.Equal(got, []string{"munoz", "jose"}) {
		t.Errorf("got the words %q", got)
	}
}

func TestEverySpellingOfAnAddressHasOneKey(t *testing.T) {
	for _, typed := range []string{"ada@bücher.test", "ADA@XN--BCHER-KVA.test", "\u200fada@bu\u0308cher.test ", "ａｄａ＠Bücher。test"} {
		if got := EmailKey(typed); got != "ada@bücher.test" {
			t.Errorf("%+q has the key %+q", typed, got)
		}
	}
	for _, other := range []string{"ada@bucher.test", "ada@faß.test", "xn--bcher-kva", "xn--bcher-kva@example.com", "ada@xn--.test", "ada@xn--example-.com", "ada@my_host.test"} {
		if got := EmailKey(other); got != other {
			t.Errorf("%+q has the key %+q", other, got)
		}
	}
}
