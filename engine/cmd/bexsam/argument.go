package main

import (
	"fmt"
	"io"
	"os"

	"github.com/bexsam/bexsam-playground/engine/input"
)

// onlyArgument returns the one argument that follows the flags.
func onlyArgument(arguments []string) (string, error) {
	switch len(arguments) {
	case 0:
		return "", usageError("name a file, or - for standard input")
	case 1:
		return arguments[0], nil
	}
	return "", usageError(fmt.Sprintf("%q is one argument too many; flags come before the argument", arguments[1]))
}

// readArgument returns the content of a file, or of standard input for "-".
// An oversized file is refused unread, and a stream as soon as it passes the limit.
func readArgument(path string, std streams) ([]byte, error) {
	if path == "-" {
		return readWithinLimit(std.in)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // nothing was written
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	if err := input.CheckSize(info.Size()); err != nil {
		return nil, err
	}
	return readWithinLimit(file)
}

func readWithinLimit(stream io.Reader) ([]byte, error) {
	content, err := io.ReadAll(io.LimitReader(stream, input.MaxBytes+1))
	if err != nil {
		return nil, err
	}
	return content, input.CheckSize(int64(len(content)))
}
