package fault

import "errors"

// Within records the problems of one part of a request, such as "transfers[2]", under that name.
func (p *Problems) Within(part string, input Checker) {
	var inner Problems
	input.Check(&inner)
	for _, detail := range inner.details {
		p.Add(inner.code, part+"."+detail.Field, "%s", detail.Message[len(detail.Field)+1:])
	}
}

// Within says which part of a request a refusal is about. A failure of the server's own is left as it is.
func Within(part string, err error) error {
	cause, ok := errors.AsType[*Error](err)
	if !ok || cause.Code == Unavailable || cause.Code == Internal {
		return err
	}
	named := *cause
	named.Message, named.Details = part+": "+cause.Message, nil
	for _, detail := range cause.Details {
		named.Details = append(named.Details, Detail{Field: part + "." + detail.Field, Message: part + "." + detail.Message})
	}
	if named.Details == nil {
		named.Details = []Detail{{Field: part, Message: named.Message}}
	}
	return &named
}
