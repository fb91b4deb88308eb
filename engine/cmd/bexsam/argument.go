package main

import (
	"fmt"
	"io"
	"os"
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
func readArgument(path string, std streams) ([]byte, error) {
	if path == "-" {
		return io.ReadAll(std.in)
	}
	return os.ReadFile(path)
}
