package main

import (
	"flag"
	"fmt"

	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

func setUpFit(flags *flag.FlagSet) action {
	method := flags.String("method", string(result.Paper), "the estimator: paper")
	asJSON := flags.Bool("json", false, "write the result as JSON")
	reading := declareInputFlags(flags)
	return func(arguments []string, std streams) error {
		if result.Method(*method) != result.Paper {
			return usageError(fmt.Sprintf("there is no method called %q", *method))
		}
		path, err := onlyArgument(arguments)
		if err != nil {
			return err
		}
		prepared, err := reading.load(path, std)
		if err != nil {
			return err
		}
		s := scenario.Scenario{Source: scenario.Source{Own: &scenario.Own{Dataset: prepared.Dataset}}, Method: result.Method(*method)}
		data, err := s.Source.Load()
		if err != nil {
			return err
		}
		found, err := s.Fit(data, scenario.Watch{})
		if err != nil {
			return err
		}
		found.Warnings = append(noteWarnings(prepared.Summary.Notes), found.Warnings...)
		if *asJSON {
			return writeJSON(std.out, found, prepared.Summary.Columns)
		}
		return writeText(std.out, found, prepared.Summary.Columns)
	}
}
