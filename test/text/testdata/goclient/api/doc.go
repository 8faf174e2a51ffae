// Package api is where the generated client goes.
package api
