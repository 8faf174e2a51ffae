package binding

import (
	"bytes"
	"encoding/json"
	"slices"
)

// object is a JSON object's members as they were written, and so with any that repeat a name.
type object []member

type member struct {
	name  []byte
	value json.RawMessage
}

// split takes an object that is known to be valid JSON. Its members point into it.
func split(valid []byte) object {
	var (
		members = make(object, 0, 4)
		name    []byte
		depth   int
		start   = 1
	)
	for i := 0; i < len(valid); i++ {
		switch c := valid[i]; {
		case c == '"':
			for i++; valid[i] != '"'; i++ {
				if valid[i] == '\\' {
					i++
				}
			}
		case c == '{', c == '[':
			depth++
		case c == ':' && depth == 1:
			name, start = nameOf(bytes.TrimSpace(valid[start:i])), i+1
		case (c == ',' || c == '}') && depth == 1 && name != nil:
			members, start = append(members, member{name, bytes.TrimSpace(valid[start:i])}), i+1
		case c == '}', c == ']':
			depth--
		}
	}
	return members
}

func nameOf(quoted []byte) []byte {
	if bytes.IndexByte(quoted, '\\') < 0 {
		return quoted[1 : len(quoted)-1]
	}
	var name string
	_ = json.Unmarshal(quoted, &name) // It is a valid string.
	return []byte(name)
}

// get returns the last member of a name, or nil.
func (o object) get(name string) json.RawMessage {
	for _, m := range slices.Backward(o) {
		if string(m.name) == name {
			return m.value
		}
	}
	return nil
}

func (o object) count(name string) (times int) {
	for _, m := range o {
		if string(m.name) == name {
			times++
		}
	}
	return times
}

func (o object) byName() map[string]json.RawMessage {
	members := make(map[string]json.RawMessage, len(o))
	for _, m := range o {
		members[string(m.name)] = m.value
	}
	return members
}
