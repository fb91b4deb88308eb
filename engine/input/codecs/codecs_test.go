package codecs

import (
	"fmt"
	"strings"
	"testing"
)

func ExampleAll() {
	text, err := All().Decode("shift_jis", []byte("\x89\x4a"))
	fmt.Println(string(text), err)
	// Output: 雨 <nil>
}

func TestDecode(t *testing.T) {
	for _, c := range []struct{ label, content, want, refusal string }{
		{"Windows-1251", "\xe4\xe0", "да", ""},
		{"gb18030", "\x84\x31\xa4\x37", "\ufffd", ""},
		{"shift_jis", "a\n\x89\n", "", "line 2"},
		{"klingon", "a", "", `no encoding called "klingon"`},
		{"iso-2022-kr", "a", "", "no encoding called"},
	} {
		text, err := All().Decode(c.label, []byte(c.content))
		if string(text) != c.want || (err == nil) != (c.refusal == "") || !strings.Contains(fmt.Sprint(err), c.refusal) {
			t.Errorf("%s: %q, %v", c.label, text, err)
		}
	}
}
