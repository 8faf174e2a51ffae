// Command centrifuge is the smallest useful server on the centrifuge library, for the hub to be measured against.
// It believes any name that a client gives, and keeps nothing.
package main

import (
	"context"
	"flag"
	"io"
	"log"
	"net/http"

	"github.com/centrifugal/centrifuge"
)

func main() {
	address := flag.String("addr", "", "where to listen")
	small := flag.Bool("small", false, "use small buffers and stacks")
	delay := flag.Duration("delay", 0, "let messages gather for so long, and write them in one frame")
	timer := flag.Bool("timer", false, "write from a timer, and keep no goroutine for it")
	queue := flag.Bool("queue", false, "answer a broadcast once it is queued, so that the next does not wait for it to spread")
	flag.Parse()

	node, err := centrifuge.New(centrifuge.Config{})
	if err != nil {
		log.Fatal(err)
	}
	var sockets centrifuge.WebsocketConfig
	if *small {
		sockets = centrifuge.WebsocketConfig{ReadBufferSize: 512, UseWriteBufferPool: true, ProcessCommandsOffReadLoop: true}
	}
	writer := centrifuge.ConnectReply{WriteDelay: *delay, WriteWithTimer: *timer, MaxMessagesInFrame: -1}
	node.OnConnecting(func(_ context.Context, e centrifuge.ConnectEvent) (centrifuge.ConnectReply, error) {
		reply := writer
		reply.Credentials = &centrifuge.Credentials{UserID: e.Name}
		return reply, nil
	})
	node.OnConnect(func(client *centrifuge.Client) {
		client.OnSubscribe(func(_ centrifuge.SubscribeEvent, reply centrifuge.SubscribeCallback) {
			reply(centrifuge.SubscribeReply{}, nil)
		})
	})
	if err := node.Run(); err != nil {
		log.Fatal(err)
	}

	publish := func(body []byte) {
		if _, err := node.Publish("system", body); err != nil {
			log.Fatal(err)
		}
	}
	if *queue {
		publish = queued(publish)
	}

	http.Handle("/socket", centrifuge.NewWebsocketHandler(node, sockets))
	http.HandleFunc("POST /broadcast", func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(r.Body)
		if err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
			return
		}
		publish(body)
	})
	log.Fatal(http.ListenAndServe(*address, nil))
}

// queued publishes in order, on a goroutine of its own.
func queued(publish func([]byte)) func([]byte) {
	waiting := make(chan []byte, 1024)
	go func() {
		for body := range waiting {
			publish(body)
		}
	}()
	return func(body []byte) { waiting <- body }
}
