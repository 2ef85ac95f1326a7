package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/web"
)

func init() { register(serveCommand) }

func serveCommand() *cobra.Command {
	var config web.Config
	cmd := &cobra.Command{
		Use:     "serve",
		Short:   "Work on designs in a browser, and serve the JSON API",
		Example: "  check serve --open\n  check serve --addr 127.0.0.1:9000 --rules my-pack --catalog my-products",
		Args:    takes(cobra.NoArgs),
	}
	address := cmd.Flags().String("addr", "127.0.0.1:8080", "listen on `HOST:PORT`; port 0 takes any that is free")
	open := cmd.Flags().Bool("open", false, "open the page in the browser; without --addr, a port that is taken gives way to a free one")
	cmd.Flags().DurationVar(&config.Timeout, "timeout", 20*time.Second, "longest `TIME` to work on one request")
	cmd.Flags().StringArrayVar(&config.Options.Rules, "rules", nil, "lay the pack in `DIR` over the code; may be repeated")
	catalogFlag(cmd, &config.Options)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		var err error
		if config.Host, _, err = net.SplitHostPort(*address); err != nil {
			return fmt.Errorf("--addr is HOST:PORT, such as 127.0.0.1:8080, not %q", *address)
		}
		if config.Timeout <= 0 {
			return errors.New("--timeout must be longer than 0")
		}
		return serve(cmd, *address, *open, config)
	}
	return cmd
}

func serve(cmd *cobra.Command, address string, open bool, config web.Config) error {
	handler, err := web.New(config)
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", address)
	if err != nil && open && !cmd.Flags().Changed("addr") {
		listener, err = net.Listen("tcp", net.JoinHostPort(config.Host, "0"))
	}
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	if !web.IsLoopback(config.Host) {
		_, _ = fmt.Fprintln(cmd.ErrOrStderr(), "Other machines can reach this address, and the server has neither a login nor TLS.")
	}
	const transfer = 15 * time.Second
	server := &http.Server{
		Handler: handler, MaxHeaderBytes: 1 << 16,
		ReadTimeout: transfer, WriteTimeout: config.Timeout + 2*transfer, IdleTimeout: time.Minute,
	}
	interrupted, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(interrupted, func() { _ = server.Close() })
	_, _ = fmt.Fprintf(cmd.OutOrStdout(), "Open http://%s/ in a browser. Ctrl-C stops the server.\n", listener.Addr())
	if open {
		go openPage(listener.Addr(), cmd.ErrOrStderr()) // some browsers return only when they are closed
	}
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func openPage(listening net.Addr, stderr io.Writer) {
	host, port, _ := net.SplitHostPort(listening.String())
	if net.ParseIP(host).IsUnspecified() {
		host = "127.0.0.1"
	}
	if err := browser.OpenURL("http://" + net.JoinHostPort(host, port) + "/"); err != nil {
		_, _ = fmt.Fprintf(stderr, "No browser could be started (%v). Open the address above in one.\n", err)
	}
}
