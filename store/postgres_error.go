package store

import (
	"errors"
	"slices"

	"github.com/lib/pq"
)

// PostgreSQL's codes for the errors that are told apart.
const (
	notSupported        = "0A000"
	uniqueViolation     = "23505"
	readOnlyTransaction = "25006"
	idleTooLong         = "25P03"
	deadlockDetected    = "40P01"
	diskFull            = "53100"
	lockNotAvailable    = "55P03"
	queryCanceled       = "57014"
)

// outageClasses begin the codes of a lost connection, a rollback, a lack of resources, a shutdown or a timeout, and a system's error.
var outageClasses = []string{"08", "40", "53", "57", "58"}

// postgresCode is empty for an error that is not PostgreSQL's.
func postgresCode(err error) string {
	if failure, ok := errors.AsType[*pq.Error](err); ok {
		return string(failure.Code)
	}
	return ""
}

func postgresOutage(err error) bool {
	switch code := postgresCode(err); code {
	case "":
		return false
	case readOnlyTransaction, idleTooLong, lockNotAvailable:
		return true
	default:
		return slices.Contains(outageClasses, code[:2])
	}
}

// postgresDuplicate names the unique index that err violated, if any.
func postgresDuplicate(err error) string {
	if failure, ok := errors.AsType[*pq.Error](err); ok && failure.Code == uniqueViolation {
		return failure.Constraint
	}
	return ""
}
