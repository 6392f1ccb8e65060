package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"net"
	"net/http"
	"os"
	"time"

	"impasto/tools/internal/fault"
	"impasto/tools/internal/publish"
	"impasto/tools/internal/server"
)

// usualPort keeps the address the same from run to run, and with it the work that a browser has kept.
const usualPort = 8417

func (c *console) serveCommand() command {
	const operands = "[DIR]"
	port, noMuseums := usualPort, false
	options := []option{
		{"port", "N", fmt.Sprintf("The port on 127.0.0.1; 0 is any free one. The default is %d, or a free one if that is taken.", usualPort),
			whole(&port, 0, math.MaxUint16)},
		noMuseumsOption(&noMuseums),
	}
	return command{"serve", operands, "Serve the built-in site, or a folder, to this computer alone.", options, func(ctx context.Context, l line) error {
		if err := l.apply(options, 0, 1, operands); err != nil {
			return err
		}
		if len(l.words) == 0 {
			site, err := publish.New(ctx, c.app, nil, "")
			if err != nil {
				return err
			}
			if noMuseums {
				site.WithoutMuseums()
			}
			return c.serve(ctx, site, port, l.has("port"))
		}
		if noMuseums {
			return misuse("--no-museums is for the built-in site; give it to impasto site when you write %.60q", l.words[0])
		}
		root, err := os.OpenRoot(l.words[0])
		if err != nil {
			return fault.Reading(l.words[0], err)
		}
		defer root.Close()
		if _, err := root.Stat("index.html"); err != nil {
			c.say(l.words[0] + " holds no index.html; impasto site writes a site")
		}
		return c.serve(ctx, root, port, l.has("port"))
	}}
}

func (c *console) serve(ctx context.Context, files server.Files, port int, insist bool) error {
	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", port))
	if err != nil && !insist {
		listener, err = net.Listen("tcp", "127.0.0.1:0")
	}
	if err != nil {
		return fmt.Errorf("--port %d can't be used: %w", port, errors.Unwrap(err))
	}
	fmt.Fprintf(c.stdout, "Serving http://%s/ until Ctrl-C\n", listener.Addr())
	s := &http.Server{Handler: server.Handler(files), ReadHeaderTimeout: time.Minute}
	defer context.AfterFunc(ctx, func() { s.Close() })()
	if err := s.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
