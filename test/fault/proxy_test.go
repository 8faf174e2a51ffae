package fault_test

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"io"
	"net"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

// marker begins the description of every transfer whose COMMIT the proxy may catch.
const marker = "order #"

// mishap is what befalls a COMMIT.
type mishap string

const (
	commitLost  mishap = "connection cut before COMMIT"
	answerLost  mishap = "connection cut after COMMIT"
	answerStuck mishap = "silence after COMMIT"
	// The COMMIT waits for the trap's release. Meanwhile the node has lost its connection, or has not.
	commitLate mishap = "COMMIT arrives after the cut"
	commitSlow mishap = "slow COMMIT"
)

type trap struct {
	mishap   mishap
	sprung   atomic.Bool
	released chan struct{}
}

func (tr *trap) await(t *testing.T) {
	t.Helper()
	harness.Eventually(t, "a COMMIT to catch", tr.sprung.Load)
}

func (tr *trap) release() { close(tr.released) }

// proxy relays PostgreSQL's protocol, and springs a trap on the next COMMIT of a marked transfer.
type proxy struct {
	addr   string
	target atomic.Pointer[string]
	trap   atomic.Pointer[trap]
	done   <-chan struct{}
}

func startProxy(t *testing.T, target string) *proxy {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	t.Cleanup(func() { listener.Close() })
	p := &proxy{addr: listener.Addr().String(), done: t.Context().Done()}
	p.target.Store(&target)
	go func() {
		for {
			node, err := listener.Accept()
			if err != nil {
				return
			}
			go p.relay(node)
		}
	}()
	return p
}

func (p *proxy) set(m mishap) *trap {
	tr := &trap{mishap: m, released: make(chan struct{})}
	p.trap.Store(tr)
	return tr
}

// link is one connection through the proxy.
type link struct {
	node, database net.Conn
	// Once muted, the database's next answer is dropped, and then the link to the database.
	muted    atomic.Bool
	answered sync.WaitGroup
}

func (p *proxy) relay(node net.Conn) {
	defer node.Close()
	database, err := net.Dial("tcp", *p.target.Load())
	if err != nil {
		return
	}
	defer database.Close()
	l := &link{node: node, database: database}
	l.answered.Go(l.relayAnswers)

	requests, marked := bufio.NewReader(node), false
	message, err := readMessage(requests, 0)
	for ; err == nil; message, err = readMessage(requests, 1) {
		marked = marked || bytes.Contains(message, []byte(marker))
		if marked && message[0] == 'Q' && bytes.HasPrefix(message[5:], []byte("COMMIT")) {
			marked = false
			if tr := p.trap.Swap(nil); tr != nil && !p.spring(tr, l, message) {
				return
			}
		}
		if _, err := database.Write(message); err != nil {
			return
		}
	}
}

// readMessage reads a type, which the first message lacks, then a length that counts itself, then the rest.
func readMessage(from *bufio.Reader, typeBytes int) ([]byte, error) {
	head, err := from.Peek(typeBytes + 4)
	if err != nil {
		return nil, err
	}
	message := make([]byte, typeBytes+int(binary.BigEndian.Uint32(head[typeBytes:])))
	_, err = io.ReadFull(from, message)
	return message, err
}

func (l *link) relayAnswers() {
	buffer := make([]byte, 32<<10)
	for {
		n, err := l.database.Read(buffer)
		if l.muted.Load() {
			return
		}
		if err == nil {
			_, err = l.node.Write(buffer[:n])
		}
		if err != nil {
			l.node.Close()
			return
		}
	}
}

// spring reports whether the link goes on as if nothing had happened.
func (p *proxy) spring(tr *trap, l *link, commit []byte) bool {
	defer tr.sprung.Store(true)
	hold := func() {
		tr.sprung.Store(true)
		select {
		case <-tr.released:
		case <-p.done:
		}
	}
	switch tr.mishap {
	case commitSlow:
		hold()
		return true
	case commitLate:
		l.node.Close()
		hold()
		l.commitUnheard(commit)
	case answerLost:
		l.commitUnheard(commit)
	case answerStuck:
		l.commitUnheard(commit)
		hold()
	case commitLost:
	}
	return false
}

func (l *link) commitUnheard(commit []byte) {
	l.muted.Store(true)
	if _, err := l.database.Write(commit); err == nil {
		l.answered.Wait()
	}
}
