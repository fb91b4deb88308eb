package web

import (
	"slices"
	"strconv"

	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
	"github.com/bexsam/bexsam-playground/web/internal/widget"
)

// KnowledgePanel edits the background knowledge, a sentence at a time.
type KnowledgePanel struct{ App *state.App }

func (c *KnowledgePanel) title() string {
	if count := len(c.App.Claims()); count > 0 {
		return "What you already know (" + strconv.Itoa(count) + ")"
	}
	return "What you already know"
}

func (c *KnowledgePanel) contradicted() bool {
	return c.App.Run.Phase == state.Failed && c.App.Run.Failure.Kind == protocol.BadKnowledge
}

// predicates offers every tier in use, one more, and the two kinds of edge.
func (c *KnowledgePanel) predicates() []view.Claim {
	var claims []view.Claim
	for tier := range len(c.App.Analysis().Knowledge.Tiers) + 1 {
		claims = append(claims, view.Claim{Verb: view.ComesIn, Tier: tier})
	}
	return append(claims, view.Claim{Verb: view.Causes}, view.Claim{Verb: view.DoesNotCause})
}

func (c *KnowledgePanel) predicateOptions() []widget.Option {
	var texts []string
	for _, claim := range c.predicates() {
		texts = append(texts, claim.Predicate())
	}
	return widget.Options(texts)
}

func (c *KnowledgePanel) objects() []string {
	subject := c.App.Draft().Subject
	return slices.DeleteFunc(c.App.Variables(), func(name string) bool { return name == subject })
}

func (c *KnowledgePanel) setSubject(name string) { c.App.Form.Claim.Subject = name }
func (c *KnowledgePanel) setObject(name string)  { c.App.Form.Claim.Object = name }

func (c *KnowledgePanel) setPredicate(text string) {
	for _, claim := range c.predicates() {
		if claim.Predicate() == text {
			c.App.Form.Claim.Verb, c.App.Form.Claim.Tier = claim.Verb, claim.Tier
		}
	}
}
