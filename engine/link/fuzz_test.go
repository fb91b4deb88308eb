package link

import (
	"testing"

	"github.com/bexsam/bexsam-playground/engine/scenario"
)

func FuzzDecode(f *testing.F) {
	for _, golden := range readGolden(f)[:6] {
		f.Add("<https://example.org/#" + golden.Fragment + ">")
		f.Add(string(File(golden.Fragment)))
	}
	f.Fuzz(func(t *testing.T, text string) {
		if looks := Looks(text); len(text) <= 64 && IsFile([]byte(text)) && !looks {
			t.Error("a scenario file does not look like one")
		}
		d, err := Decode(text)
		checkDecoded(t, d, err)
	})
}

// FuzzPacked gets past the checksum.
func FuzzPacked(f *testing.F) {
	for _, golden := range readGolden(f)[:6] {
		f.Add(must(unframe(golden.Fragment)))
	}
	f.Fuzz(func(t *testing.T, packed []byte) {
		d, err := Decode(frame(packed))
		checkDecoded(t, d, err)
	})
}

// FuzzContent gets past the compression too.
func FuzzContent(f *testing.F) {
	for _, golden := range readGolden(f) {
		if len(golden.Fragment) < 1000 {
			f.Add(must(unpack(must(unframe(golden.Fragment)))))
		}
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		d, err := parse(content)
		checkDecoded(t, d, err)
	})
}

// checkDecoded demands a typed error, or a document that can be shared again and loaded.
func checkDecoded(t *testing.T, d Document, err error) {
	t.Helper()
	if err != nil {
		if problem(err) == "" {
			t.Fatalf("untyped error: %v", err)
		}
		return
	}
	fragment := must(Encode(d))
	if again := must(Encode(must(Decode(fragment)))); again != fragment {
		t.Fatalf("%s became %s", fragment, again)
	}
	if g := d.Scenario.Source.Generator; g != nil && (g.Rows > 10_000 || g.Variables > 8) {
		return // too slow to fuzz
	}
	if data := must(d.Scenario.Source.Load()); len(data.Dataset.Names()) <= 4 {
		if found, err := d.Scenario.Fit(data, scenario.Watch{}); err == nil && found.Rows != data.Dataset.Total() {
			t.Fatalf("%d rows of %d were fitted", found.Rows, data.Dataset.Total())
		}
	}
}
