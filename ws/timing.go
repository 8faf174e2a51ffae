package ws

import (
	"time"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/ws/stomp"
)

// timing is everything about a connection that depends on the clock, on one timer. It is guarded by conn.mu.
type timing struct {
	timer   *time.Timer
	stopped bool
	// expires is the deadline for CONNECT, and then the token's.
	expires time.Time
	// beatEvery is the interval of our heart-beats, and hearEvery that of the client's signs of life. Zero means none.
	beatEvery, hearEvery time.Duration
	nextBeat             time.Time
	heard                time.Time
	probed               bool
	// busy means that we are not listening, so silence is not the client's fault.
	busy bool
}

var (
	offeredHeartBeat = stomp.HeartBeat{Sends: heartBeatInterval, Wants: heartBeatInterval}
	heartBeat        = []byte("\n")

	errNoConnect = fault.New(fault.ProtocolError, "CONNECT must come within %s", connectTimeout)
	errExpired   = fault.New(fault.TokenExpired, "The token has expired")
	errSilent    = fault.New(fault.ProtocolError, "The client has sent no heart-beat and answered no ping")
)

func (c *conn) startPulse() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.timing.expires = time.Now().Add(connectTimeout)
	c.timing.timer = time.AfterFunc(connectTimeout, c.tick)
}

// keepTime starts the heart-beats agreed with the client.
func (c *conn) keepTime(client stomp.HeartBeat) {
	c.mu.Lock()
	defer c.mu.Unlock()
	p := &c.timing
	// Early, because some clients allow only half a second of lateness.
	p.beatEvery = offeredHeartBeat.Interval(client) / 10 * 9
	p.nextBeat = time.Now().Add(p.beatEvery)
	if c.transport.probe() == nil {
		return
	}
	if p.hearEvery = client.Interval(offeredHeartBeat); p.hearEvery == 0 || p.hearEvery > quietInterval {
		p.hearEvery = quietInterval
	}
}

func (c *conn) expireAt(deadline time.Time) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.timing.expires = deadline
	c.schedule()
}

// listen records a sign of life. While busy, the client is not expected to give another.
func (c *conn) listen(busy bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.timing.heard, c.timing.probed, c.timing.busy = time.Now(), false, busy
}

// silenceEnds is when a silent client is probed or, if it has been, dropped. A background
// tab's timers are slowed to one a minute, but its browser still answers the probe.
func (p *timing) silenceEnds() time.Time {
	if p.probed {
		return p.heard.Add(p.hearEvery * 5 / 2)
	}
	return p.heard.Add(p.hearEvery * 5 / 4)
}

// schedule sets the timer for the first thing due. It needs c.mu.
func (c *conn) schedule() {
	if c.ended.Load() {
		return
	}
	p := &c.timing
	wait := time.Until(p.expires)
	if p.beatEvery > 0 {
		wait = min(wait, time.Until(p.nextBeat))
	}
	if p.hearEvery > 0 {
		wait = min(wait, time.Until(p.silenceEnds()))
	}
	p.timer.Reset(wait)
}

func (c *conn) tick() {
	beat, probe, err := c.due(time.Now())
	if err != nil {
		c.fail(err)
	}
	if beat {
		c.out.sendFrame(heartBeat)
	}
	if probe {
		c.out.sendControl(c.transport.probe())
	}
}

func (c *conn) due(now time.Time) (beat, probe bool, err error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	p := &c.timing
	if !now.Before(p.expires) {
		if c.grant.Load() == nil {
			return false, false, errNoConnect
		}
		return false, false, errExpired
	}
	if p.busy {
		p.heard = now
	}
	if p.hearEvery > 0 && !now.Before(p.silenceEnds()) {
		if p.probed {
			return false, false, errSilent
		}
		p.probed, probe = true, true
	}
	if p.beatEvery > 0 && !now.Before(p.nextBeat) {
		p.nextBeat, beat = now.Add(p.beatEvery), true
	}
	c.schedule()
	return beat, probe, nil
}

// abortAfter leaves the timer one job: to cut off a connection that is taking too long to close.
func (c *conn) abortAfter(delay time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if p := &c.timing; !p.stopped {
		p.timer.Stop()
		p.timer = time.AfterFunc(delay, c.transport.abort)
	}
}

func (c *conn) stopPulse() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.timing.stopped = true
	c.timing.timer.Stop()
}
