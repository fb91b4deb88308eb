package main

import (
	"errors"
	"flag"
	"fmt"
	"runtime"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/knowledge"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

// fitFlags are the flags of `bexsam fit`.
type fitFlags struct {
	method     result.Method
	asJSON     bool
	seed       uint64
	replicates int
	known      *knowledgeFlags
	reading    *inputFlags
}

func setUpFit(flags *flag.FlagSet) action {
	f := &fitFlags{method: result.BestFit, known: declareKnowledgeFlags(flags), reading: declareInputFlags(flags)}
	flags.Func("method", "the estimator, `best-fit|paper` (default: best-fit)", oneOf(&f.method, result.BestFit, result.Paper))
	flags.BoolVar(&f.asJSON, "json", false, "write the result as JSON")
	flags.Uint64Var(&f.seed, "seed", 1, "the seed `S` of --missing impute and --bootstrap")
	flags.IntVar(&f.replicates, "bootstrap", 0, "refit on `N` resamples and report how often each edge is found")
	return f.run
}

func (f *fitFlags) run(arguments []string, std streams) error {
	if f.replicates < 0 || f.replicates > maxReplicates {
		return usageError(fmt.Sprintf("--bootstrap takes 0 to %d resamples, not %d", maxReplicates, f.replicates))
	}
	path, err := onlyArgument(arguments)
	if err != nil {
		return err
	}
	prepared, err := f.reading.load(path, std)
	if err != nil {
		return err
	}
	own, err := scenario.NewOwn(prepared, f.seed, nil)
	if err != nil {
		return err
	}
	s := scenario.Scenario{Source: scenario.Source{Own: own}, Method: f.method, Knowledge: f.known.collected()}
	data, err := s.Source.Load()
	if err != nil {
		return err
	}
	found, err := s.Fit(data, scenario.Watch{})
	if err != nil {
		return blameFlags(err, own.Dataset.Names())
	}
	found.Warnings = append(noteWarnings(prepared.Summary.Notes), found.Warnings...)
	var resampled *scenario.Bootstrap
	if f.replicates > 0 {
		if resampled, err = bootstrap(s, data, f.seed, f.replicates, runtime.GOMAXPROCS(0)); err != nil {
			return err
		}
	}
	if f.asJSON {
		return writeJSON(std.out, found, prepared.Summary.Columns, resampled)
	}
	if err := writeText(std.out, found, prepared.Summary.Columns); err != nil || resampled == nil {
		return err
	}
	return writeBootstrap(std.out, found, resampled)
}

// blameFlags makes knowledge that contradicts itself a mistake of usage. One
// that names an absent column stays a mismatch with the data.
func blameFlags(err error, names []string) error {
	bad, isKnowledge := errors.AsType[*knowledge.Error](err)
	if isKnowledge && !slices.ContainsFunc(bad.Variables, func(name string) bool { return !slices.Contains(names, name) }) {
		return usageError(bad.Cause)
	}
	return err
}
