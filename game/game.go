// Package game shows a town in an Ebiten window and takes the player's input.
// It holds no rule of the world.
package game

import (
	"errors"
	"fmt"
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/townsfolk/townsfolk/game/internal/music"
	"github.com/townsfolk/townsfolk/game/internal/scene"
	"github.com/townsfolk/townsfolk/inspector"
	"github.com/townsfolk/townsfolk/internal/challenge"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/internal/ui"
	choicemenu "github.com/townsfolk/townsfolk/menu"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

// ErrNoDisplay is wrapped by the error of [Run] when no window could be opened.
var ErrNoDisplay = errors.New("no display")

// Options adjust the window. The zero value works.
type Options struct {
	Mute   bool
	Paused bool
	// Town is what the town was made with, from which "what if" makes copies.
	Town worldsim.Options
	// Slot keeps the quick save. Without one there is none.
	Slot Slot
	// Reload, if set, is called in each frame. It returns the plans if it has just reloaded them, or why it could not.
	Reload func() (npc.Source, error)
	// Opened, if set, is called once the window is open, before the first tick.
	Opened func()
	// Flags are those of the concert command, each as "-name=value", that go to make the run besides the town's origin.
	// The window acts on -click, -be, -choose and -challenge, schedules -ill again for a new evening, and puts them all in a replay.
	Flags []string
	// Share, if set, is given the flags of a replay when the paper is opened. It returns how the paper is to show them.
	Share func(flags []string) string
}

// Slot is a place for one save.
type Slot interface {
	Write(save []byte) error
	Read() ([]byte, error)
}

// Run plays a town until the window is closed. Call it once, from the main goroutine. options may be nil.
func Run(town *worldsim.Town, options *Options) error {
	if options == nil {
		options = &Options{}
	}
	g, err := newGame(town, *options)
	if err != nil {
		return err
	}
	ui.CatchQuickTaps()
	ebiten.SetWindowTitle("Townsfolk")
	ebiten.SetWindowSize(1280, 720)
	ebiten.SetWindowSizeLimits(400, 300, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	if err = ebiten.RunGame(g); err != nil && g.frames == 0 {
		return fmt.Errorf("%w: %w", ErrNoDisplay, err)
	}
	return err
}

type game struct {
	options Options
	town    *worldsim.Town
	frames  int

	kit     *ui.Kit
	scale   float64         // pixels for each point
	screen  image.Rectangle // in points
	pointer ui.Pointer

	pace      pace
	view      view
	scene     *scene.Scene
	speech    speech
	feed      feed
	inspector *inspector.Panel
	hint      hint
	helping   bool
	help      ui.List
	keyboard  keyboard
	recipe    *replay.Recipe // nil after loading a save whose making is not known
	attempt   *challenge.Attempt
	played    *worldsim.Resident
	choices   *choicemenu.Menu
	menu      menu
	paper     frontPage
	past      past
	bookmark  bookmark
	whatIf    whatIf
	notice    notice

	speaker     music.Speaker
	speakerOpen bool
}

func newGame(town *worldsim.Town, options Options) (*game, error) {
	g := &game{options: options, town: town, kit: ui.NewKit(), scale: 1, pace: pace{speed: normalSpeed, paused: options.Paused}}
	var err error
	if g.scene, err = scene.New(town); err != nil {
		return nil, err
	}
	recipe, err := replay.Parse(options.Flags)
	if err != nil {
		return nil, err
	}
	if err := g.beginWith(recipe); err != nil {
		return nil, err
	}
	g.inspector = newInspector(town)
	g.listenToSpeech()
	g.choices = g.newChoices()
	town.Narrate(g.tell)
	town.Listen(g.hear)
	return g, nil
}

func (g *game) hear(e worldsim.Event) {
	switch e.Kind {
	case worldsim.Loaded:
		g.afterLoad()
	case worldsim.Faulted:
		g.notice.warn(e.Message)
	case worldsim.FellIll:
		g.speech.Hush(g.town.Find(e.Who).NPC())
		if e.Critical && !g.past.seeking && g.pace.skipTo == 0 {
			g.pace.slowFrom = e.Time
			g.view.find(g.town.Find(e.Who))
		}
	}
}

// LayoutF keeps the fractions of a window's size in points, so that each of its pixels is one of ours at any scale.
func (g *game) LayoutF(width, height float64) (float64, float64) {
	if monitor := ebiten.Monitor(); monitor != nil {
		g.scale = monitor.DeviceScaleFactor()
	}
	g.screen = image.Rect(0, 0, int(math.Ceil(width)), int(math.Ceil(height)))
	return width * g.scale, height * g.scale
}

// Layout is never called, since there is a LayoutF.
func (g *game) Layout(width, height int) (int, int) { return width, height }

func (g *game) Update() error {
	if g.frames == 0 && g.options.Opened != nil {
		g.options.Opened()
	}
	g.frames++
	g.pointer.Update(g.scale)
	g.played = replay.Played(g.town)
	g.arrange()
	g.readKeys()
	if taken := g.updatePanels(); taken {
		g.scene.Hovered = nil
	} else {
		g.pointAtTown()
	}
	g.reload()
	g.advance()
	g.judge()
	g.notice.age()
	g.view.update(g.scene.Size())
	g.updateSound()
	return nil
}

func (g *game) Draw(screen *ebiten.Image) {
	if g.frames == 0 {
		return
	}
	c := ui.Canvas{Kit: g.kit, Image: screen, Scale: g.scale}
	g.scene.Draw(screen, g.town, &g.view.Camera, g.scale)
	g.markPatients(c)
	g.drawHint(c)
	g.fitSpeech()
	g.speech.Draw(screen)
	g.drawNameTag(c)
	g.feed.draw(c)
	g.inspector.Draw(screen)
	g.drawShoes(c)
	g.choices.Draw(screen)
	g.drawBar(c)
	g.drawTimeline(c)
	g.drawWhatIf(c)
	g.drawMenu(c)
	g.drawPaper(c)
	g.drawNotice(c)
	g.drawHelp(c)
}

func (g *game) reload() {
	if g.options.Reload == nil {
		return
	}
	if plans, err := g.options.Reload(); err != nil {
		g.notice.warn("The old plans stay in use. " + err.Error())
	} else if plans != nil {
		g.options.Town.Plans = plans
		g.notice.tell("Plans reloaded")
	}
}

func (g *game) updateSound() {
	if !g.options.Mute && !g.speakerOpen {
		g.speakerOpen = true
		g.speaker.Open()
	}
	if g.options.Mute || g.pace.paused || g.past.seeking || g.pace.skipTo > 0 || g.isReading() || g.isAsking() {
		g.speaker.Play(0)
	} else {
		g.speaker.Play(voicesOf(g.town))
	}
}

// voicesOf gives each musician who is playing their voice.
func voicesOf(town *worldsim.Town) (voices music.Voices) {
	for i, r := range town.Residents() {
		if r.Role() != worldsim.Musician {
			break
		}
		if scene.Sounding(town, r) {
			voices |= 1 << (i % 4)
		}
	}
	return voices
}
