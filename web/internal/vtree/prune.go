package vtree

import (
	"slices"

	"github.com/vugu/vugu"
)

// Pruner spares the renderer what is on screen already. The renderer rewrites
// every node that it is given, but leaves alone the content of an element that
// comes with none. The zero value is ready to use.
type Pruner struct{ last drawn }

// drawn is a node as it stood before pruning.
type drawn struct {
	node     *vugu.VGNode
	html     *string
	children []drawn
}

// Prune removes from a normalised tree the content that has not changed since
// the last call. Every pruned tree must be rendered, in order.
func (p *Pruner) Prune(built *vugu.BuildResults) { p.last, _ = prune(built.Out.Out[0], p.last) }

// prune also reports whether the renderer could skip node altogether.
func prune(node *vugu.VGNode, old drawn) (now drawn, skippable bool) {
	reused := old.node != nil && old.node.Type == node.Type && old.node.Data == node.Data && old.node.Namespace == node.Namespace
	if !reused {
		old = drawn{}
	}
	count := 0
	for child := node.FirstChild; child != nil; child = child.NextSibling {
		count++
	}
	now = drawn{node, node.InnerHTML, make([]drawn, count)}
	sameContent := reused && count == len(old.children) && sameHTML(now.html, old.html)
	for i, child := 0, node.FirstChild; child != nil; i, child = i+1, child.NextSibling {
		var oldChild drawn
		if i < len(old.children) {
			oldChild = old.children[i]
		}
		var sameChild bool
		now.children[i], sameChild = prune(child, oldChild)
		sameContent = sameContent && sameChild
	}
	if sameContent {
		node.FirstChild, node.LastChild, node.InnerHTML = nil, nil, nil
	}
	return now, sameContent && isInert(node) && isInert(old.node) && slices.Equal(node.Attr, old.node.Attr)
}

func sameHTML(a, b *string) bool { return a == b || a != nil && b != nil && *a == *b }

// isInert is false of a node with a handler, whose captured values cannot be
// compared, or with a property, which the visitor may have changed.
func isInert(node *vugu.VGNode) bool {
	return len(node.DOMEventHandlerSpecList) == 0 && len(node.Prop) == 0
}
