package prepare

import (
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/widget"
)

const dropRows, imputeRows = "drop", "impute"

var missingOptions = []widget.Option{{Value: dropRows, Label: "Drop them"}, {Value: imputeRows, Label: "Fill in from the model"}}

// MissingValues chooses between dropping incomplete rows and imputing their cells.
type MissingValues struct{ App *state.App }

func (c *MissingValues) chosen() string {
	if c.App.Own.Preparation.Impute {
		return imputeRows
	}
	return dropRows
}

func (c *MissingValues) choose(value string) { c.App.Impute(value == imputeRows) }
