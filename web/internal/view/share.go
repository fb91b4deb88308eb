package view

import "html"

// EmbedSnippet returns the HTML for a frame that shows url.
func EmbedSnippet(url string) string {
	return `<iframe src="` + html.EscapeString(url) + `" title="BExSAM playground" width="100%" height="720" loading="lazy"></iframe>`
}
