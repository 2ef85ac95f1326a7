package web

import (
	"net/http"
	"net/netip"
	"net/url"
	"strings"
)

const policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// guarded refuses what another site makes a browser send.
func (s *server) guarded(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", policy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")
		origins := r.Header.Values("Origin")
		switch {
		case !s.answersTo((&url.URL{Host: r.Host}).Hostname()):
			refuse(w, http.StatusForbidden, "the Host header does not name this server")
		case len(origins) > 1 || len(origins) == 1 && !strings.EqualFold(origins[0], "http://"+r.Host):
			refuse(w, http.StatusForbidden, "the Origin header names another site")
		default:
			next.ServeHTTP(w, r)
		}
	})
}

// answersTo allows no name but the one given on the command line, since anyone can point a name of
// their own at this machine.
func (s *server) answersTo(host string) bool {
	if IsLoopback(host) || host != "" && strings.EqualFold(host, s.Host) {
		return true
	}
	listening, _ := netip.ParseAddr(s.Host)
	_, err := netip.ParseAddr(host)
	return err == nil && (s.Host == "" || listening.IsUnspecified())
}

// IsLoopback reports whether a host is reached only from this machine.
func IsLoopback(host string) bool {
	address, _ := netip.ParseAddr(host)
	return address.IsLoopback() || strings.EqualFold(host, "localhost")
}
