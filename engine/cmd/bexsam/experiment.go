package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"runtime"
	"strings"
	"sync"
	"text/tabwriter"

	"github.com/bexsam/bexsam-playground/engine/experiment"
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/result"
)

func setUpExperiment(flags *flag.FlagSet) action {
	trials := flags.Int("trials", 0, "the number of trials in every cell, at most 1000 (default: a quick run, with fewer in costly cells)")
	seed := flags.Uint64("seed", 1, "the seed of the trials")
	workers := flags.Int("workers", runtime.NumCPU(), "how many trials to run at once; only the times depend on it")
	asCSV := flags.Bool("csv", false, "write CSV instead of a table")
	return func(arguments []string, std streams) error {
		if len(arguments) == 0 {
			return usageError("name an experiment, or give a link from the Lab" + experimentList())
		}
		// The name reads like a subcommand, so flags may follow it too.
		if err := flags.Parse(arguments[1:]); err != nil {
			return usageError(err.Error())
		}
		if flags.NArg() > 0 {
			return usageError(fmt.Sprintf("%q is one argument too many", flags.Arg(0)))
		}
		if *workers < 1 {
			return usageError(fmt.Sprintf("--workers must be at least 1, not %d", *workers))
		}
		settings, err := experimentSettings(arguments[0], *seed)
		if err != nil {
			return err
		}
		flags.Visit(func(given *flag.Flag) {
			switch given.Name {
			case "trials":
				settings.Trials = *trials
			case "seed":
				settings.Seed = *seed
			}
		})
		e, err := experiment.New(settings)
		if _, unknown := errors.AsType[*experiment.UnknownError](err); unknown {
			return usageError(err.Error() + experimentList())
		} else if err != nil {
			return usageError(err.Error())
		}
		tally, err := runExperiment(e, *workers)
		if err != nil {
			return err
		}
		if *asCSV {
			_, err = std.out.Write(e.CSV(tally))
			return err
		}
		return writeExperiment(std.out, e, tally)
	}
}

func experimentList() (list string) {
	for _, e := range experiment.All() {
		list += fmt.Sprintf("\n  %-10s %s", e.Name, e.Question)
	}
	return list
}

// experimentSettings reads a name or a link.
func experimentSettings(argument string, seed uint64) (experiment.Settings, error) {
	if !strings.Contains(argument, "#") && !strings.HasPrefix(argument, "v1") {
		return experiment.Settings{Name: argument, Seed: seed}, nil
	}
	document, err := link.Decode(argument)
	if err != nil {
		return experiment.Settings{}, err
	}
	if document.Lab == nil {
		return experiment.Settings{}, errors.New("the link holds no experiment; bexsam fit opens it")
	}
	return *document.Lab, nil
}

func runExperiment(e *experiment.Experiment, workers int) (experiment.Tally, error) {
	workers = min(workers, e.Parts())
	tally, failures := e.NewTally(), make([]error, workers)
	var adding sync.Mutex
	var running sync.WaitGroup
	for worker := range workers {
		running.Go(func() {
			for part := worker; part < e.Parts() && failures[worker] == nil; part += workers {
				var more experiment.Tally
				if more, failures[worker] = e.Run(part); more != nil {
					adding.Lock()
					tally.Add(more)
					adding.Unlock()
				}
			}
		})
	}
	running.Wait()
	return tally, cmp.Or(failures...)
}

func writeExperiment(w io.Writer, e *experiment.Experiment, tally experiment.Tally) error {
	out := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintf(out, "%s, seed %d\n%s\n%s\n\n", e.Title, e.Seed, e.Question, e.Design)
	for _, row := range e.Table(tally, func(m result.Method) string { return string(m) }) {
		fmt.Fprintln(out, strings.Join(row, "\t"))
	}
	fmt.Fprintln(out, "\n± is a 95% interval of the mean. Any value in [brackets] is the paper's.")
	for _, metric := range e.Metrics {
		if metric.Meaning != "" {
			fmt.Fprintf(out, "%s: %s\n", metric.Label, metric.Meaning)
		}
	}
	return out.Flush()
}
