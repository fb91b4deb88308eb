package explain

import (
	"math"
	"testing"
)

func TestPercent(t *testing.T) {
	for p, want := range map[float64]string{
		0: "0%", 1: "100%", 0.15: "15%", 0.1493: "15%", 0.1: "10%", 0.0999: "10%", 0.5: "50%", 0.9: "90%",
		0.025: "2.5%", 0.0005: "0.05%", 1e-9: "0.0000001%", 0.9995: "99.95%",
	} {
		if got := Percent(p); got != want {
			t.Errorf("%v: got %s, want %s", p, got, want)
		}
	}
}

func TestCount(t *testing.T) {
	for n, want := range map[int64]string{
		0: "0", 999: "999", 10000: "10,000", -123456: "-123,456", math.MinInt64: "-9,223,372,036,854,775,808",
	} {
		if got := Count(n); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestList(t *testing.T) {
	for n, want := range []string{"", "a", "a and b", "a, b and c"} {
		if got := List(letters[:n]); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
