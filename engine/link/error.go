package link

// Problem says what kind of thing is wrong with a link.
type Problem string

// The problems.
const (
	// Cut means that the end is missing.
	Cut Problem = "cut"
	// Altered means that a character was changed, added or lost.
	Altered Problem = "altered"
	// Oversized means too long, as written or once unpacked.
	Oversized Problem = "oversized"
	// Newer means a version, a part or a choice that this version does not know.
	Newer Problem = "newer"
	// Invalid means that there is no scenario, or one that breaks a rule.
	Invalid Problem = "invalid"
)

// Error is the only error of Encode and Decode.
type Error struct {
	Problem Problem
	// Cause, if not nil, gives the details.
	Cause error
}

func (e *Error) Error() string {
	cause := ""
	if e.Cause != nil {
		cause = " (" + e.Cause.Error() + ")"
	}
	switch e.Problem {
	case Cut:
		return "the link has been cut short" + cause + "; copy all of it, or ask for a scenario file"
	case Altered:
		return "the link has been altered since it was made; copy it again, or ask for a scenario file"
	case Oversized:
		return "the scenario is too large for a link or a scenario file" + cause + "; share the table itself instead"
	case Newer:
		return "the link was made by a newer version of BExSAM" + cause + "; reload the page or update the command"
	}
	return "the link does not hold a valid scenario" + cause
}

func (e *Error) Unwrap() error { return e.Cause }
