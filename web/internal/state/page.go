package state

import "strings"

// Page is one of the site's views. Except for the playground and an exercise,
// its value is its fragment in the address, and so must never change.
type Page string

// The views.
const (
	PlaygroundPage Page = ""
	ExercisesPage  Page = "exercises"
	ExercisePage   Page = "exercise"
	MarkingPage    Page = "marking"
	LabPage        Page = "lab"
	AboutPage      Page = "how-it-works"
)

// builtinPrefix, followed by an ID, is the fragment of a built-in exercise.
const builtinPrefix = "exercise-"

// GoTo shows a view.
func (a *App) GoTo(page Page) {
	if page != ExercisePage {
		a.closeExercise()
	}
	if page != LabPage {
		a.Lab.Cancel()
	} else if a.Lab.Shown == nil {
		a.Lab.Choose(defaultLab)
	}
	if page != a.Page {
		a.Page, a.Dialog, a.Notice = page, Dialog{}, ""
		a.browser.ScrollToTop()
		if page == MarkingPage {
			a.EditAnswers(a.Marking.Text) // it may have come back from the storage, unmarked
		}
	}
}

// followName shows the view that a fragment names, and reports whether it names one.
func (a *App) followName(fragment string) bool {
	if id, named := strings.CutPrefix(fragment, builtinPrefix); named {
		a.openBuiltin(id)
		return true
	}
	switch page := Page(fragment); page {
	case LabPage:
		a.Lab.Choose(defaultLab)
		fallthrough
	case ExercisesPage, MarkingPage, AboutPage:
		a.GoTo(page)
		return true
	}
	return false
}

// pageFragment returns the fragment of any view but the playground.
func (a *App) pageFragment() string {
	if a.Page == ExercisePage {
		return a.Lesson.fragment
	}
	if a.Page == LabPage && a.Lab.Shown.Settings != defaultLab {
		return a.Lab.link()
	}
	return string(a.Page)
}
