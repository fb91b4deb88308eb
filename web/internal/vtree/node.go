package vtree

import "github.com/vugu/vugu"

// Element returns an element whose attributes are given as names and values in
// turn. The generated templates call it.
func Element(namespace, tag string, attributes ...string) *vugu.VGNode {
	node := &vugu.VGNode{Type: vugu.ElementNode, Namespace: namespace, Data: tag}
	if len(attributes) > 0 {
		node.Attr = make([]vugu.VGAttribute, len(attributes)/2)
	}
	for i := range node.Attr {
		node.Attr[i] = vugu.VGAttribute{Key: attributes[2*i], Val: attributes[2*i+1]}
	}
	return node
}

// Text returns a text node.
func Text(text string) *vugu.VGNode { return &vugu.VGNode{Type: vugu.TextNode, Data: text} }
