package editor

import (
	"slices"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/gesture"
	"impasto/wasm/stage/internal/plane"
)

// A Command is what a button or a key asks for.
type Command string

// The commands that change the view or work the keyboard's cursor always apply.
const (
	ZoomIn  Command = "zoom-in"
	ZoomOut Command = "zoom-out"
	Fit     Command = "fit"
	Actual  Command = "actual"
	Hold    Command = "hold"
	Tap     Command = "tap"
	Next    Command = "next"
	Cancel  Command = "cancel"
	Blur    Command = "blur"
)

// The commands that change marks apply when Status lists them.
const (
	Smaller     Command = "smaller"
	Larger      Command = "larger"
	TurnLeft    Command = "turn-left"
	TurnRight   Command = "turn-right"
	Flip        Command = "flip"
	Lower       Command = "lower"
	Raise       Command = "raise"
	Delete      Command = "delete"
	Clear       Command = "clear"
	NewGroup    Command = "new-group"
	RemoveGroup Command = "remove-group"
)

const (
	sizeStep = 1.1
	turnStep = 5 // degrees
	// A brush's radius, in pixels.
	leastRadius, mostRadius = 2, 100
)

var brushFactors = map[Command]float64{Smaller: 0.8, Larger: 1.25}

// commands lists those that now apply to the marks.
func (e *Editor) commands() []Command {
	commands := []Command{}
	offer := func(applies bool, offered ...Command) {
		if applies {
			commands = append(commands, offered...)
		}
	}
	tool, selected := e.tool(), e.selected != none
	placing := selected && tool.Gesture == recipe.Place
	used := slices.ContainsFunc(e.marks, func(m recipe.Mark) bool { return m.Group > 0 && m.Group == e.hand.Group })
	offer(placing || selected && (tool.Gesture == recipe.Square || tool.Gesture == recipe.Circle), Smaller, Larger)
	offer(placing, TurnLeft, TurnRight, Flip)
	offer(placing && e.canRestack(-1), Lower)
	offer(placing && e.canRestack(1), Raise)
	offer(selected, Delete)
	offer(!placing && slices.ContainsFunc(e.marks, e.clearable), Clear)
	offer(used && tool.Grouping != "" && e.hasOpenGroups(), NewGroup)
	offer(used && tool.Grouping != "" && !e.hasObjects(), RemoveGroup)
	return commands
}

func (e *Editor) clearable(mark recipe.Mark) bool { return e.ofToolInHand(mark) && e.visible(mark) }

func (e *Editor) obey(command Command) {
	switch command {
	case ZoomIn:
		e.zoom(e.focus(), zoomStep)
	case ZoomOut:
		e.zoom(e.focus(), 1/zoomStep)
	case Fit:
		delete(e.cameras, e.surface())
	case Actual:
		e.zoom(e.focus(), e.sizes[e.surface()].X/e.frame().Size().X)
	case Hold, Tap:
		e.keyPress(command == Tap)
	case Next:
		e.visitNext()
	case Cancel, Blur:
		e.putDown(command == Cancel)
	default:
		if factor := brushFactors[command]; factor != 0 && e.tool().Gesture == recipe.Brush {
			e.hand.Radius = plane.Clamp(e.hand.Radius*factor, leastRadius, mostRadius)
		} else if e.drag == nil && slices.Contains(e.commands(), command) {
			e.edit(command)
		}
	}
}

func (e *Editor) edit(command Command) {
	switch command {
	case Smaller:
		e.change(func(f gesture.Figure) recipe.Mark { return f.Scaled(1 / sizeStep) })
	case Larger:
		e.change(func(f gesture.Figure) recipe.Mark { return f.Scaled(sizeStep) })
	case TurnLeft:
		e.change(func(f gesture.Figure) recipe.Mark { return f.Turned(-turnStep) })
	case TurnRight:
		e.change(func(f gesture.Figure) recipe.Mark { return f.Turned(turnStep) })
	case Flip:
		e.change(gesture.Figure.Flipped)
	case Lower:
		e.restack(-1)
	case Raise:
		e.restack(1)
	case Delete:
		if selected := e.selected; e.tool().Gesture == recipe.Place {
			e.removeObject(e.hand.Group)
		} else {
			e.remove(func(i int, _ recipe.Mark) bool { return i == selected })
		}
	case Clear:
		e.remove(func(_ int, m recipe.Mark) bool { return e.clearable(m) })
	case NewGroup:
		e.hand.Group = e.freeGroup()
	case RemoveGroup:
		group := e.hand.Group
		e.hand.Group = 0
		e.remove(func(_ int, m recipe.Mark) bool { return m.Group == group })
	}
}

// change commits a new form of the selected mark.
func (e *Editor) change(to func(gesture.Figure) recipe.Mark) {
	e.commit(e.replaced(e.marks, e.selected, to(e.figure(e.marks[e.selected]))))
}
