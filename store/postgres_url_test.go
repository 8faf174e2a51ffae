package store

import (
	"fmt"
	"testing"
)

func TestEveryHostOfAURLIsFound(t *testing.T) {
	for url, want := range map[string]string{
		"postgres://u:p@one/db":                           "u p db [one 5432]",
		"postgres://u:a,b@one:1/db?application_name=a,b":  "u a,b db [one 1]",
		"postgres://u:p@one:1,two:2/db?sslmode=disable":   "u p db [one 1] [two 2]",
		"postgresql://u:p%40@one,[::1]:2,[::2]/db":        "u p@ db [one 5432] [::1 2] [::2 5432]",
		"postgres://u:p@one:1,two:2?dbname=db":            "u p db [one 1] [two 2]",
		"postgres://u:p@/db?host=one,two&port=1,2":        "u p db [one 1] [two 2]",
		"postgres://u:p@one:1/db?channel_binding=disable": "u p db [one 1]",
	} {
		config, err := parsePostgresURL(url)
		got := fmt.Sprintf("%s %s %s", config.User, config.Password, config.Database)
		for _, host := range newPrimary(config).hosts {
			got += fmt.Sprintf(" [%s %d]", host.Host, host.Port)
		}
		if err != nil || got != want || len(config.Runtime) > 0 {
			t.Errorf("%s gave %s, %v, %v; want %s", url, got, config.Runtime, err, want)
		}
	}
}
