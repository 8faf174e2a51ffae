--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: pg_trgm; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;


--
-- Name: EXTENSION pg_trgm; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON EXTENSION pg_trgm IS 'text similarity measurement and index searching based on trigrams';


--
-- Name: refuse_change(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END
$$;


--
-- Name: refuse_outdated_node(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_outdated_node() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION 'this node is older than the ledger: upgrade it' USING ERRCODE = 'operator_intervention';
END
$$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: accounts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.accounts (
    id uuid NOT NULL,
    owner_id uuid NOT NULL,
    iban text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    balance bigint NOT NULL,
    is_primary boolean NOT NULL,
    blocked boolean NOT NULL,
    closed boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    currency text DEFAULT ''::text NOT NULL,
    held bigint DEFAULT 0 NOT NULL,
    pending_holds bigint DEFAULT 0 NOT NULL,
    alert_below bigint,
    alert_above bigint,
    CONSTRAINT accounts_balance_check CHECK (((balance >= 0) AND (balance <= '999999999999999999'::bigint))),
    CONSTRAINT accounts_check CHECK (((NOT closed) OR (balance = 0))),
    CONSTRAINT accounts_check1 CHECK (((held >= 0) AND (held <= balance)))
)
WITH (fillfactor='50');


--
-- Name: activity; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.activity (
    quarter bigint NOT NULL,
    shard bigint NOT NULL,
    attempts bigint NOT NULL,
    failures bigint NOT NULL,
    amount_high bigint NOT NULL,
    amount_low bigint NOT NULL,
    cash_high bigint NOT NULL,
    cash_low bigint NOT NULL,
    currency text
)
WITH (fillfactor='80');


--
-- Name: api_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.api_keys (
    id uuid NOT NULL,
    name text NOT NULL,
    permissions text NOT NULL,
    secret_sum bytea NOT NULL,
    shown_to uuid,
    previous_sum bytea,
    previous_shown_to uuid,
    previous_until timestamp with time zone,
    rotations bigint NOT NULL,
    last_four text NOT NULL,
    revoked boolean NOT NULL,
    created_by uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    last_used_at timestamp with time zone
);


--
-- Name: audit_log; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit_log (
    id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    action text NOT NULL,
    actor_id uuid,
    user_id uuid,
    ip text NOT NULL,
    user_agent text NOT NULL,
    details text NOT NULL
);


--
-- Name: deliveries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.deliveries (
    id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    next_attempt_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    sent_at timestamp with time zone,
    attempts integer DEFAULT 0 NOT NULL,
    bulk boolean DEFAULT false NOT NULL,
    status text DEFAULT 'queued'::text NOT NULL,
    kind text NOT NULL,
    recipient text DEFAULT ''::text NOT NULL,
    last_error text DEFAULT ''::text NOT NULL,
    sealed bytea,
    "position" bigint,
    channel text DEFAULT 'mail'::text NOT NULL COLLATE pg_catalog."C",
    destination text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    user_id uuid,
    body text DEFAULT ''::text NOT NULL,
    last_status bigint DEFAULT 0 NOT NULL
);


--
-- Name: broker_outbox; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.broker_outbox AS
 SELECT deliveries.id,
    deliveries."position",
    deliveries.created_at,
    deliveries.kind AS routing_key,
    deliveries.body,
    deliveries.channel
   FROM public.deliveries
  WHERE (deliveries.channel = 'broker'::text);


--
-- Name: challenges; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.challenges (
    id uuid NOT NULL,
    user_id uuid,
    purpose text NOT NULL,
    code_sum bytea,
    tries integer NOT NULL,
    app_version text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    terms text DEFAULT '{}'::text NOT NULL
);


--
-- Name: clock_corrections; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.clock_corrections (
    since bigint NOT NULL,
    through bigint NOT NULL
);


--
-- Name: collections; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.collections (
    name text NOT NULL,
    actions text NOT NULL
);


--
-- Name: counters; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.counters (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: currencies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.currencies (
    code text NOT NULL,
    decimals bigint NOT NULL
);


--
-- Name: delivery_positions; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.delivery_positions
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: delivery_positions; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.delivery_positions OWNED BY public.deliveries."position";


--
-- Name: devices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.devices (
    user_id uuid NOT NULL,
    fingerprint bytea NOT NULL,
    last_seen_at timestamp with time zone NOT NULL
);


--
-- Name: entries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.entries (
    transaction_id uuid NOT NULL,
    account_id uuid NOT NULL,
    amount bigint NOT NULL,
    balance_after bigint
);


--
-- Name: facts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.facts (
    name text NOT NULL,
    value text NOT NULL
);


--
-- Name: goose_db_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.goose_db_version (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);


--
-- Name: goose_db_version_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.goose_db_version ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.goose_db_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: history_indexes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.history_indexes (
    user_id uuid NOT NULL,
    through uuid NOT NULL
);


--
-- Name: history_words; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.history_words (
    user_id uuid NOT NULL,
    word text NOT NULL COLLATE pg_catalog."C",
    transaction_id uuid NOT NULL,
    name_of uuid
);


--
-- Name: holds; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.holds (
    id uuid NOT NULL,
    payer_id uuid NOT NULL,
    from_account_id uuid NOT NULL,
    payee_id uuid,
    to_account_id uuid,
    author_id uuid NOT NULL,
    amount bigint NOT NULL,
    captured bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    by_staff boolean NOT NULL,
    watched boolean NOT NULL,
    status text NOT NULL,
    currency text NOT NULL,
    description text NOT NULL,
    reference text NOT NULL,
    metadata text NOT NULL,
    confirmed boolean DEFAULT false NOT NULL,
    CONSTRAINT holds_amount_check CHECK ((amount > 0)),
    CONSTRAINT holds_check CHECK (((captured >= 0) AND (captured <= amount)))
);


--
-- Name: idempotency_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.idempotency_keys (
    id uuid NOT NULL,
    result_id uuid NOT NULL,
    request_sum uuid NOT NULL,
    answer text
);


--
-- Name: identities; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.identities (
    issuer text NOT NULL,
    subject text NOT NULL,
    user_id uuid NOT NULL,
    roles text NOT NULL,
    issued_at timestamp with time zone NOT NULL,
    ended_through bigint DEFAULT 0 NOT NULL
);


--
-- Name: invites; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invites (
    id uuid NOT NULL,
    token_sum bytea NOT NULL,
    email text NOT NULL,
    role text NOT NULL,
    organization_id uuid,
    organization_name text NOT NULL,
    invited_by uuid NOT NULL,
    status text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    former_holder_id uuid
);


--
-- Name: limits; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.limits (
    user_id uuid NOT NULL,
    is_default boolean NOT NULL,
    own boolean NOT NULL,
    currency text NOT NULL,
    per_payment bigint,
    per_day bigint,
    confirm_above bigint
);


--
-- Name: mail; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.mail AS
 SELECT deliveries.id,
    deliveries.created_at,
    deliveries.next_attempt_at,
    deliveries.sent_at,
    deliveries.attempts,
    deliveries.bulk,
    deliveries.status,
    deliveries.kind,
    deliveries.recipient,
    deliveries.last_error,
    deliveries.sealed
   FROM public.deliveries
  WHERE ((deliveries.channel = 'mail'::text) AND (deliveries.destination = ''::text) AND (deliveries.kind = ANY (ARRAY['activation'::text, 'welcome'::text, 'sign-in-code'::text, 'password-reset'::text, 'security-alert'::text, 'invitation'::text, 'transfer-sent'::text, 'transfer-received'::text, 'custom'::text])));


--
-- Name: names; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.names (
    user_id uuid NOT NULL,
    version integer NOT NULL,
    name text NOT NULL,
    created_at timestamp with time zone
);


--
-- Name: notification_reads; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notification_reads (
    stream_id uuid NOT NULL,
    seq bigint NOT NULL
);


--
-- Name: notifications; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notifications (
    stream_id uuid NOT NULL,
    seq bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    kind text,
    body text,
    packed bytea
);


--
-- Name: organizations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.organizations (
    id uuid NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    slug text NOT NULL,
    two_factor_method text NOT NULL,
    admin_user_id uuid NOT NULL,
    active boolean NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: passkeys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.passkeys (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    name text NOT NULL,
    credential_id bytea NOT NULL,
    credential text NOT NULL,
    backed_up boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone
);


--
-- Name: push_devices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.push_devices (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    session_id uuid NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    service text NOT NULL,
    fingerprint bytea NOT NULL,
    sealed bytea NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: push_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.push_keys (
    id uuid NOT NULL,
    sealed bytea NOT NULL
);


--
-- Name: recovery_codes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.recovery_codes (
    user_id uuid NOT NULL,
    code_sum bytea NOT NULL,
    created_at timestamp with time zone
);


--
-- Name: roles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.roles (
    name text NOT NULL,
    permissions text NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sessions (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    ip text NOT NULL,
    user_agent text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_seen_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    generation bigint NOT NULL,
    rotations text NOT NULL,
    ended_seq bigint
);


--
-- Name: signing_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.signing_keys (
    id uuid NOT NULL,
    sealed bytea NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: streams; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.streams (
    id uuid NOT NULL,
    seq bigint DEFAULT 0 NOT NULL,
    access bigint DEFAULT 0 NOT NULL,
    pruned bigint DEFAULT 0 NOT NULL,
    read_seq bigint DEFAULT 0 NOT NULL,
    clock bigint DEFAULT 0 NOT NULL,
    history bigint DEFAULT 0 NOT NULL,
    preferences text DEFAULT ''::text NOT NULL,
    has_devices boolean DEFAULT false NOT NULL,
    mailed_payments integer DEFAULT 0 NOT NULL,
    mailed_alerts integer DEFAULT 0 NOT NULL,
    mail_window bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='50');


--
-- Name: throttles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.throttles (
    id bytea NOT NULL,
    hits integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: transaction_details; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.transaction_details (
    transaction_id uuid NOT NULL,
    hold_id uuid,
    batch_id uuid,
    refund_of uuid,
    refund_total bigint NOT NULL,
    author_id uuid NOT NULL,
    by_staff boolean NOT NULL,
    reference text NOT NULL,
    metadata text NOT NULL,
    confirmed boolean DEFAULT false NOT NULL
);


--
-- Name: transaction_tags; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.transaction_tags (
    tag uuid NOT NULL,
    transaction_id uuid NOT NULL
);


--
-- Name: transactions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.transactions (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    payee_id uuid,
    from_account_id uuid,
    to_account_id uuid,
    amount bigint NOT NULL,
    from_name_version integer NOT NULL,
    to_name_version integer NOT NULL,
    type text NOT NULL,
    failure_code text NOT NULL,
    description text NOT NULL,
    CONSTRAINT transactions_amount_check CHECK ((amount > 0))
);


--
-- Name: uploads; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.uploads (
    storage_key text NOT NULL,
    user_id uuid NOT NULL,
    kind text NOT NULL,
    expires_at timestamp with time zone
);


--
-- Name: users; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.users (
    id uuid NOT NULL,
    email text NOT NULL COLLATE pg_catalog."C",
    username text NOT NULL,
    username_key text NOT NULL COLLATE pg_catalog."C",
    full_name text NOT NULL,
    first_name text NOT NULL,
    last_name text NOT NULL,
    display_name text NOT NULL,
    name_key text NOT NULL COLLATE pg_catalog."C",
    search_key text NOT NULL COLLATE pg_catalog."C",
    name_version integer NOT NULL,
    roles text NOT NULL COLLATE pg_catalog."C",
    profile text NOT NULL,
    files text NOT NULL,
    password_hash text NOT NULL,
    must_change_password boolean NOT NULL,
    frozen boolean NOT NULL,
    locked boolean NOT NULL,
    verified boolean NOT NULL,
    approved boolean NOT NULL,
    deleted boolean NOT NULL,
    erased boolean NOT NULL,
    two_factor_method text NOT NULL,
    totp_secret bytea,
    totp_pending bytea,
    totp_step bigint NOT NULL,
    organization_id uuid,
    invited_by uuid,
    app_version text NOT NULL,
    last_login timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    email_key text COLLATE pg_catalog."C"
);


--
-- Name: webhooks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhooks (
    id uuid NOT NULL,
    url text NOT NULL,
    events text NOT NULL,
    description text NOT NULL,
    active boolean NOT NULL,
    off_reason text NOT NULL,
    failing_since timestamp with time zone,
    sealed bytea NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: broker_outbox channel; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.broker_outbox ALTER COLUMN channel SET DEFAULT 'broker'::text;


--
-- Name: deliveries position; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries ALTER COLUMN "position" SET DEFAULT nextval('public.delivery_positions'::regclass);


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.accounts (id, owner_id, iban, name, balance, is_primary, blocked, closed, created_at, currency, held, pending_holds, alert_below, alert_above) FROM stdin;
ef9ee28c-6de4-4b7c-b0e9-7824a2babd95	e07c95c7-babe-4560-b1d7-91809df4c0e0	MB157025510135	Main account	0	t	f	f	2026-12-20 04:33:24.853469+00		0	0	\N	\N
89bfd095-6cc6-4a0f-b467-8d40f7ad6cf0	cbae6b2f-a348-4288-8a69-69d5b21f1345	MB928583012432	Savings	5000	f	f	f	2026-12-20 04:33:25.923134+00		0	0	\N	\N
34f6455a-dc86-4016-b322-1c28bec60673	cbae6b2f-a348-4288-8a69-69d5b21f1345	MB224059665072	Main account	87972	t	f	f	2026-12-20 04:33:25.834051+00		0	0	\N	\N
cf5b3ab3-60c3-47b6-be5d-5faeca535c75	6915bf2d-3fc4-41ae-b7af-47c31db568bd	MB675135254097	Main account	12028	t	f	f	2026-12-20 04:33:25.876238+00		0	0	\N	\N
e65b6d7a-2e6a-459b-927f-11cd011e5f95	232503d4-bd33-4037-b14a-c3271bb4bfaf	MB816953622538	Main account	0	t	f	f	2026-12-20 04:33:26.049346+00		0	0	\N	\N
e0f55022-6695-4c79-a856-c7434b97cbf8	8cdd1996-7252-4e6e-a600-3bcf90d19d78	MB486957959711	Main account	0	t	f	f	2026-12-20 04:33:26.067314+00		0	0	\N	\N
33b194ad-458e-411f-b36f-25cda18013f1	8cdd1996-7252-4e6e-a600-3bcf90d19d78	MB303784075997	Account	18003	f	f	f	2026-12-20 04:33:26.09629+00	KWD	0	0	\N	\N
ca0637a0-e8b1-4355-ba27-57e5951436b6	232503d4-bd33-4037-b14a-c3271bb4bfaf	MB703750692339	Account	82122	f	f	f	2026-12-20 04:33:26.083492+00	KWD	40000	1	10125	\N
7509c93a-5ca9-49a7-837d-ef70c6b8f0a5	e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	MB819590977557	Main account	0	t	f	f	2026-12-20 04:33:26.226227+00		0	0	\N	\N
\.


--
-- Data for Name: activity; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.activity (quarter, shard, attempts, failures, amount_high, amount_low, cash_high, cash_low, currency) FROM stdin;
1997490	2548340351	4	1	0	117028	0	105000	
1997490	560123287668299391	5	0	0	128138	0	100125	KWD
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.api_keys (id, name, permissions, secret_sum, shown_to, previous_sum, previous_shown_to, previous_until, rotations, last_four, revoked, created_by, created_at, expires_at, last_used_at) FROM stdin;
b6f03e59-0d2e-40b0-9b40-6fd65657438d	Books	transactions.read	\\xb9175db2b925668790c8813fed8ee88764eab2fc27906678ac6ff998a94a1c10	\N	\N	\N	\N	0	7awk	f	e07c95c7-babe-4560-b1d7-91809df4c0e0	2026-12-20 04:33:26.181779+00	\N	\N
\.


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit_log (id, created_at, action, actor_id, user_id, ip, user_agent, details) FROM stdin;
01a291b9-d5bf-7aa6-9aa2-cdfc4710e9f8	2026-12-20 04:33:24.853469+00	USER_CREATED	\N	e07c95c7-babe-4560-b1d7-91809df4c0e0		tillbell command line	{"roles":["ADMIN"]}
01a291b9-d904-7060-bae8-ef989950fec7	2026-12-20 04:33:25.751723+00	LOGIN	e07c95c7-babe-4560-b1d7-91809df4c0e0	e07c95c7-babe-4560-b1d7-91809df4c0e0	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a291b9-d94c-7204-87be-aed0b790932c	2026-12-20 04:33:25.834051+00	USER_REGISTERED	cbae6b2f-a348-4288-8a69-69d5b21f1345	cbae6b2f-a348-4288-8a69-69d5b21f1345	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a291b9-d966-7381-bee8-c7b48a1e72a2	2026-12-20 04:33:25.858868+00	LOGIN	cbae6b2f-a348-4288-8a69-69d5b21f1345	cbae6b2f-a348-4288-8a69-69d5b21f1345	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a291b9-d976-7918-be7f-37b35171e6dc	2026-12-20 04:33:25.876238+00	USER_REGISTERED	6915bf2d-3fc4-41ae-b7af-47c31db568bd	6915bf2d-3fc4-41ae-b7af-47c31db568bd	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a291b9-d97e-7a20-9cae-ce994763ab32	2026-12-20 04:33:25.884411+00	LOGIN	6915bf2d-3fc4-41ae-b7af-47c31db568bd	6915bf2d-3fc4-41ae-b7af-47c31db568bd	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a291b9-d9c9-7689-8bbc-b2c702734bda	2026-12-20 04:33:25.961428+00	ROLE_CREATED	e07c95c7-babe-4560-b1d7-91809df4c0e0	\N	127.0.0.1	Go-http-client/1.1	{"permissions":["reports.read"],"role":"ANALYST"}
01a291b9-d9d3-7a09-8e9f-df52037823cc	2026-12-20 04:33:25.968339+00	ROLES_GRANTED	e07c95c7-babe-4560-b1d7-91809df4c0e0	6915bf2d-3fc4-41ae-b7af-47c31db568bd	127.0.0.1	Go-http-client/1.1	{"roles":["ANALYST"]}
01a291b9-d9da-7a0b-9b83-b86854f1bf3b	2026-12-20 04:33:25.976875+00	USER_FROZEN	e07c95c7-babe-4560-b1d7-91809df4c0e0	6915bf2d-3fc4-41ae-b7af-47c31db568bd	127.0.0.1	Go-http-client/1.1	{"reason":"Admin action"}
01a291b9-d9e6-723e-9cfa-e0c564a2411b	2026-12-20 04:33:25.98881+00	TOTP_SETUP_STARTED	cbae6b2f-a348-4288-8a69-69d5b21f1345	cbae6b2f-a348-4288-8a69-69d5b21f1345	127.0.0.1	Go-http-client/1.1	{}
01a291b9-d9f9-716f-b351-fa9782ea84b3	2026-12-20 04:33:26.004499+00	MFA_CHANGED	cbae6b2f-a348-4288-8a69-69d5b21f1345	cbae6b2f-a348-4288-8a69-69d5b21f1345	127.0.0.1	Go-http-client/1.1	{"method":"totp"}
01a291b9-da18-7b6f-b767-c8f6b601e4ef	2026-12-20 04:33:26.039509+00	LOGIN	e07c95c7-babe-4560-b1d7-91809df4c0e0	e07c95c7-babe-4560-b1d7-91809df4c0e0	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a291b9-da22-7e33-9a55-e4ee5e4c4838	2026-12-20 04:33:26.049346+00	USER_REGISTERED	232503d4-bd33-4037-b14a-c3271bb4bfaf	232503d4-bd33-4037-b14a-c3271bb4bfaf	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a291b9-da2b-702e-95f8-f8c4553da5e1	2026-12-20 04:33:26.057126+00	LOGIN	232503d4-bd33-4037-b14a-c3271bb4bfaf	232503d4-bd33-4037-b14a-c3271bb4bfaf	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a291b9-da34-7970-8cad-2ba38dfddba7	2026-12-20 04:33:26.067314+00	USER_REGISTERED	8cdd1996-7252-4e6e-a600-3bcf90d19d78	8cdd1996-7252-4e6e-a600-3bcf90d19d78	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a291b9-da3b-7ae4-8731-c4ea4f980e09	2026-12-20 04:33:26.073786+00	LOGIN	8cdd1996-7252-4e6e-a600-3bcf90d19d78	8cdd1996-7252-4e6e-a600-3bcf90d19d78	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a291b9-da8a-7877-b7bb-f04ee519a4c9	2026-12-20 04:33:26.154555+00	LIMIT_SET	232503d4-bd33-4037-b14a-c3271bb4bfaf	232503d4-bd33-4037-b14a-c3271bb4bfaf	127.0.0.1	Go-http-client/1.1	{"currency":"KWD","own":true,"perPayment":"41.500"}
01a291b9-da93-7aae-8290-a9ee49c6e1cb	2026-12-20 04:33:26.1637+00	PREFERENCES_CHANGED	232503d4-bd33-4037-b14a-c3271bb4bfaf	232503d4-bd33-4037-b14a-c3271bb4bfaf	127.0.0.1	Go-http-client/1.1	{}
01a291b9-daa1-77cb-803c-6efdcd664289	2026-12-20 04:33:26.174823+00	PASSKEY_ADDED	232503d4-bd33-4037-b14a-c3271bb4bfaf	232503d4-bd33-4037-b14a-c3271bb4bfaf	127.0.0.1	Go-http-client/1.1	{"passkeyId":"d07f8898-f83c-43ee-bd72-085be666cbe7"}
01a291b9-dab9-7cfd-b977-c0d574574227	2026-12-20 04:33:26.201851+00	API_KEY_CREATED	e07c95c7-babe-4560-b1d7-91809df4c0e0	\N	127.0.0.1	Go-http-client/1.1	{"keyId":"b6f03e59-0d2e-40b0-9b40-6fd65657438d","permissions":["transactions.read"]}
01a291b9-dac4-71d9-a27c-b571c5f385a2	2026-12-20 04:33:26.212121+00	WEBHOOK_CREATED	e07c95c7-babe-4560-b1d7-91809df4c0e0	\N	127.0.0.1	Go-http-client/1.1	{"active":true,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:42511","webhookId":"01a291b9-dac1-7db1-bf62-17b7d946040b"}
01a291b9-dace-7147-931d-e522d6f1517b	2026-12-20 04:33:26.222084+00	WEBHOOK_UPDATED	e07c95c7-babe-4560-b1d7-91809df4c0e0	\N	127.0.0.1	Go-http-client/1.1	{"active":false,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:42511","webhookId":"01a291b9-dac1-7db1-bf62-17b7d946040b"}
01a291b9-dad4-79df-a831-b6ff0321274d	2026-12-20 04:33:26.226227+00	USER_REGISTERED	e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a291b9-dae7-745a-9d7d-0e50f640cd11	2026-12-20 04:33:26.242642+00	LOGIN	e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a291b9-daf8-7f41-8b39-36a1bbebe06e	2026-12-20 04:33:26.264999+00	PUSH_DEVICE_ADDED	e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	127.0.0.1	Go-http-client/1.1	{"deviceId":"f6c67b74-ce3e-49f3-8b04-5d7b89f3f227","kind":"web"}
\.


--
-- Data for Name: challenges; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.challenges (id, user_id, purpose, code_sum, tries, app_version, expires_at, terms) FROM stdin;
a1193638-a375-5ad5-a0e8-afe265b4a08d	cbae6b2f-a348-4288-8a69-69d5b21f1345	activation	\\xf9c58edb86920f767383e4c5db4208def83c4e979c54a95c1be803ac000429d6	0		2026-12-20 04:48:25.834051+00	{}
356ee420-026c-5666-aa22-fbb392f25b05	6915bf2d-3fc4-41ae-b7af-47c31db568bd	activation	\\x69b1ec7e20d8becec7148486656961944911b2c522e4a774ae6b113537db455e	0		2026-12-20 04:48:25.876238+00	{}
96935bb2-051b-503d-a5c8-c5ff886d94b8	232503d4-bd33-4037-b14a-c3271bb4bfaf	activation	\\x574ba6c95e5db2e114578dc161f08b168f900be7a83ccef07e8d6c30d3d2799d	0		2026-12-20 04:48:26.049346+00	{}
ffecd1f1-2938-54ef-bc23-113712ea3168	8cdd1996-7252-4e6e-a600-3bcf90d19d78	activation	\\xde4175537ddbd42b382f0986b73d35be61e149903eefb6e2ea6f916d2e63a614	0		2026-12-20 04:48:26.067314+00	{}
3e5b5bff-02ae-5fc8-b923-e32dcb636070	e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	activation	\\xc84f6a49ca954d31f33e5d311eb85f65a6eb0254766fc377ad03dea9c9873195	0		2026-12-20 04:48:26.226227+00	{}
\.


--
-- Data for Name: clock_corrections; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.clock_corrections (since, through) FROM stdin;
\.


--
-- Data for Name: collections; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.collections (name, actions) FROM stdin;
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (name, value) FROM stdin;
policy	0
webhooks	0
users	6
\.


--
-- Data for Name: currencies; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.currencies (code, decimals) FROM stdin;
EUR	2
KWD	3
\.


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.deliveries (id, created_at, next_attempt_at, sent_at, attempts, bulk, status, kind, recipient, last_error, sealed, "position", channel, destination, user_id, body, last_status) FROM stdin;
01a291b9-d94f-7393-a4e0-91ae8fa38ae4	2026-12-20 04:33:25.839241+00	2026-12-20 04:34:25.845246+00	2026-12-20 04:33:25.867491+00	1	f	sent	activation	ada@example.com		\N	1	mail		cbae6b2f-a348-4288-8a69-69d5b21f1345		0
01a291b9-d977-7768-b5cf-d9f50d6faa6b	2026-12-20 04:33:25.879527+00	2026-12-20 04:34:25.895416+00	2026-12-20 04:33:25.939897+00	1	f	sent	activation	bob@example.com		\N	2	mail		6915bf2d-3fc4-41ae-b7af-47c31db568bd		0
01a291b9-d9b1-73a9-af57-018302fb122a	2026-12-20 04:33:25.937246+00	2026-12-20 04:34:25.948242+00	2026-12-20 04:33:25.95983+00	1	t	sent	transfer-sent	ada@example.com		\N	3	mail		cbae6b2f-a348-4288-8a69-69d5b21f1345		0
01a291b9-d9b1-73cc-a551-a51e4f29d5f0	2026-12-20 04:33:25.93725+00	2026-12-20 04:34:25.948242+00	2026-12-20 04:33:25.95983+00	1	t	sent	transfer-received	bob@example.com		\N	4	mail		6915bf2d-3fc4-41ae-b7af-47c31db568bd		0
01a291b9-d9dc-7beb-824e-58034e1a76d0	2026-12-20 04:33:25.980786+00	2026-12-20 04:34:25.984738+00	2026-12-20 04:33:25.990255+00	1	f	sent	account-frozen	bob@example.com		\N	5	mail		6915bf2d-3fc4-41ae-b7af-47c31db568bd		0
01a291b9-d9fa-73f9-bcee-d6b39f6c4be6	2026-12-20 04:33:26.010265+00	2026-12-20 04:34:26.035096+00	2026-12-20 04:33:26.039517+00	1	f	sent	security-alert	ada@example.com		\N	6	mail		cbae6b2f-a348-4288-8a69-69d5b21f1345		0
01a291b9-da23-79ff-9c64-0dea2b61704a	2026-12-20 04:33:26.05166+00	2026-12-20 04:34:26.085853+00	2026-12-20 04:33:26.093111+00	1	f	sent	activation	cara@example.com		\N	7	mail		232503d4-bd33-4037-b14a-c3271bb4bfaf		0
01a291b9-da34-7e96-9f8d-2a6820e5b43e	2026-12-20 04:33:26.068961+00	2026-12-20 04:34:26.085853+00	2026-12-20 04:33:26.093111+00	1	f	sent	activation	shop@example.com		\N	8	mail		8cdd1996-7252-4e6e-a600-3bcf90d19d78		0
01a291b9-da5d-7bd8-ae4e-78e22c094f22	2026-12-20 04:33:26.109782+00	2026-12-20 04:34:26.117313+00	2026-12-20 04:33:26.124234+00	1	t	sent	transfer-sent	cara@example.com		\N	9	mail		232503d4-bd33-4037-b14a-c3271bb4bfaf		0
01a291b9-da5d-7bfc-b249-60c753efa83d	2026-12-20 04:33:26.109786+00	2026-12-20 04:34:26.117313+00	2026-12-20 04:33:26.124234+00	1	t	sent	transfer-received	shop@example.com		\N	10	mail		8cdd1996-7252-4e6e-a600-3bcf90d19d78		0
01a291b9-daa3-7085-a709-8900f3d39588	2026-12-20 04:33:26.17904+00	2026-12-20 04:34:26.179951+00	2026-12-20 04:33:26.184691+00	1	f	sent	security-alert	cara@example.com		\N	17	mail		232503d4-bd33-4037-b14a-c3271bb4bfaf		0
01a291b9-da76-704a-be71-fad14eb3f37a	2026-12-20 04:33:26.134027+00	2026-12-20 04:34:26.217797+00	2026-12-20 04:33:26.228681+00	1	t	sent	transfer-sent	shop@example.com		\N	11	mail		8cdd1996-7252-4e6e-a600-3bcf90d19d78		0
01a291b9-da76-7075-95a9-5f767aef2480	2026-12-20 04:33:26.134031+00	2026-12-20 04:34:26.217797+00	2026-12-20 04:33:26.228681+00	1	t	sent	transfer-received	cara@example.com		\N	12	mail		232503d4-bd33-4037-b14a-c3271bb4bfaf		0
01a291b9-da7e-792a-aa1b-25fbcb296257	2026-12-20 04:33:26.142606+00	2026-12-20 04:34:26.217797+00	2026-12-20 04:33:26.228681+00	1	t	sent	transfer-sent	cara@example.com		\N	13	mail		232503d4-bd33-4037-b14a-c3271bb4bfaf		0
01a291b9-da7e-7949-b61c-b577d54eea86	2026-12-20 04:33:26.142609+00	2026-12-20 04:34:26.217797+00	2026-12-20 04:33:26.228681+00	1	t	sent	transfer-received	shop@example.com		\N	14	mail		8cdd1996-7252-4e6e-a600-3bcf90d19d78		0
01a291b9-da7e-7954-b0ad-302d4dc855b0	2026-12-20 04:33:26.142612+00	2026-12-20 04:34:26.217797+00	2026-12-20 04:33:26.228681+00	1	t	sent	transfer-sent	cara@example.com		\N	15	mail		232503d4-bd33-4037-b14a-c3271bb4bfaf		0
01a291b9-dad5-736c-9a56-0b5935b8f6f0	2026-12-20 04:33:26.22923+00	2026-12-20 04:34:26.230304+00	2026-12-20 04:33:26.245845+00	1	f	sent	activation	u5anqpashhquz@example.com		\N	18	mail		e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49		0
01a291b9-da7e-7961-9a33-d78e6cc8c142	2026-12-20 04:33:26.142615+00	2026-12-20 04:34:26.217797+00	2026-12-20 04:33:26.228681+00	1	t	sent	transfer-received	shop@example.com		\N	16	mail		8cdd1996-7252-4e6e-a600-3bcf90d19d78		0
\.


--
-- Data for Name: devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.devices (user_id, fingerprint, last_seen_at) FROM stdin;
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 04:33:25.858868+00
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 04:33:25.858868+00
6915bf2d-3fc4-41ae-b7af-47c31db568bd	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 04:33:25.884411+00
6915bf2d-3fc4-41ae-b7af-47c31db568bd	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 04:33:25.884411+00
e07c95c7-babe-4560-b1d7-91809df4c0e0	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 04:33:26.039509+00
e07c95c7-babe-4560-b1d7-91809df4c0e0	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 04:33:26.039509+00
232503d4-bd33-4037-b14a-c3271bb4bfaf	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 04:33:26.057126+00
232503d4-bd33-4037-b14a-c3271bb4bfaf	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 04:33:26.057126+00
8cdd1996-7252-4e6e-a600-3bcf90d19d78	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 04:33:26.073786+00
8cdd1996-7252-4e6e-a600-3bcf90d19d78	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 04:33:26.073786+00
e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 04:33:26.242642+00
e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 04:33:26.242642+00
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.entries (transaction_id, account_id, amount, balance_after) FROM stdin;
01a291b9-d991-7400-9ca3-f7e79f2fa36c	00000000-0000-0000-0000-000000000000	-100000	\N
01a291b9-d991-7400-9ca3-f7e79f2fa36c	34f6455a-dc86-4016-b322-1c28bec60673	100000	100000
01a291b9-d9a3-7218-9648-f7e8d197ad49	00000000-0000-0000-0000-000000000000	-5000	\N
01a291b9-d9a3-7218-9648-f7e8d197ad49	89bfd095-6cc6-4a0f-b467-8d40f7ad6cf0	5000	5000
01a291b9-d9b0-7d28-ab74-f7e9dd07f767	34f6455a-dc86-4016-b322-1c28bec60673	-12028	87972
01a291b9-d9b0-7d28-ab74-f7e9dd07f767	cf5b3ab3-60c3-47b6-be5d-5faeca535c75	12028	12028
01a291b9-da43-77b0-9aca-f7f2c1ff5aa8	00000000-0000-0000-0000-000000000000	-100125	\N
01a291b9-da43-77b0-9aca-f7f2c1ff5aa8	ca0637a0-e8b1-4355-ba27-57e5951436b6	100125	100125
01a291b9-da5c-7a84-acc3-f7f3d8b9dada	ca0637a0-e8b1-4355-ba27-57e5951436b6	-20005	80120
01a291b9-da5c-7a84-acc3-f7f3d8b9dada	33b194ad-458e-411f-b36f-25cda18013f1	20005	20005
01a291b9-da71-71c8-874d-f7f587d15186	33b194ad-458e-411f-b36f-25cda18013f1	-5005	15000
01a291b9-da71-71c8-874d-f7f587d15186	ca0637a0-e8b1-4355-ba27-57e5951436b6	5005	85125
01a291b9-da7d-7de8-a9e8-f7f5b8212ff4	ca0637a0-e8b1-4355-ba27-57e5951436b6	-1001	84124
01a291b9-da7d-7de8-a9e8-f7f5b8212ff4	33b194ad-458e-411f-b36f-25cda18013f1	1001	16001
01a291b9-da7d-7dec-8774-f7f531c5abdd	ca0637a0-e8b1-4355-ba27-57e5951436b6	-2002	82122
01a291b9-da7d-7dec-8774-f7f531c5abdd	33b194ad-458e-411f-b36f-25cda18013f1	2002	18003
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.facts (name, value) FROM stdin;
currency	EUR
bank	UDMZZL63AB
\.


--
-- Data for Name: goose_db_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-20 04:33:24.48345
2	1	t	2026-12-20 04:33:24.49981
3	2	t	2026-12-20 04:33:24.622546
4	3	t	2026-12-20 04:33:24.628024
5	4	t	2026-12-20 04:33:24.656195
6	5	t	2026-12-20 04:33:24.685302
7	6	t	2026-12-20 04:33:24.692155
8	7	t	2026-12-20 04:33:24.696508
9	8	t	2026-12-20 04:33:24.699225
10	9	t	2026-12-20 04:33:24.700193
\.


--
-- Data for Name: history_indexes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.history_indexes (user_id, through) FROM stdin;
\.


--
-- Data for Name: history_words; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.history_words (user_id, word, transaction_id, name_of) FROM stdin;
\.


--
-- Data for Name: holds; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.holds (id, payer_id, from_account_id, payee_id, to_account_id, author_id, amount, captured, expires_at, created_at, by_staff, watched, status, currency, description, reference, metadata, confirmed) FROM stdin;
01a291b9-da54-798b-b30e-9f9f0d968cc5	232503d4-bd33-4037-b14a-c3271bb4bfaf	ca0637a0-e8b1-4355-ba27-57e5951436b6	8cdd1996-7252-4e6e-a600-3bcf90d19d78	33b194ad-458e-411f-b36f-25cda18013f1	232503d4-bd33-4037-b14a-c3271bb4bfaf	30000	20005	2026-12-27 04:33:26.100606+00	2026-12-20 04:33:26.100606+00	f	f	CAPTURED	KWD		order-7	{"basket":"b-7"}	f
01a291b9-da84-740d-b8f1-258abc711b09	232503d4-bd33-4037-b14a-c3271bb4bfaf	ca0637a0-e8b1-4355-ba27-57e5951436b6	8cdd1996-7252-4e6e-a600-3bcf90d19d78	33b194ad-458e-411f-b36f-25cda18013f1	232503d4-bd33-4037-b14a-c3271bb4bfaf	40000	0	2026-12-27 04:33:26.148246+00	2026-12-20 04:33:26.148246+00	f	t	PENDING	KWD		order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.idempotency_keys (id, result_id, request_sum, answer) FROM stdin;
35a29221-5029-4f1a-cc1d-6aa1f6ab7285	01a291b9-d9b0-7d28-ab74-f7e9dd07f767	13423f10-185e-861b-6f1f-7de95de98961	\N
f2895b91-69fd-70c3-83b8-62d1cb0f931e	01a291b9-da7d-7ded-90bf-c5fbba096302	c9ea7364-a1a1-db4c-2432-147da35cab0e	{"batch":true}
\.


--
-- Data for Name: identities; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.identities (issuer, subject, user_id, roles, issued_at, ended_through) FROM stdin;
\.


--
-- Data for Name: invites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invites (id, token_sum, email, role, organization_id, organization_name, invited_by, status, created_at, expires_at, former_holder_id) FROM stdin;
\.


--
-- Data for Name: limits; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.limits (user_id, is_default, own, currency, per_payment, per_day, confirm_above) FROM stdin;
232503d4-bd33-4037-b14a-c3271bb4bfaf	f	t	KWD	41500	\N	\N
\.


--
-- Data for Name: names; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.names (user_id, version, name, created_at) FROM stdin;
e07c95c7-babe-4560-b1d7-91809df4c0e0	1	Administrator	2026-12-20 04:33:24.853469+00
cbae6b2f-a348-4288-8a69-69d5b21f1345	1	Ada Nguyễn	2026-12-20 04:33:25.834051+00
6915bf2d-3fc4-41ae-b7af-47c31db568bd	1	Bob Şahin	2026-12-20 04:33:25.876238+00
232503d4-bd33-4037-b14a-c3271bb4bfaf	1	Customer ugqg3um4h3s27	2026-12-20 04:33:26.049346+00
8cdd1996-7252-4e6e-a600-3bcf90d19d78	1	Customer urp3n7xyj4bhv	2026-12-20 04:33:26.067314+00
e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	1	Customer u4eahbxafdpi3	2026-12-20 04:33:26.226227+00
\.


--
-- Data for Name: notification_reads; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.notification_reads (stream_id, seq) FROM stdin;
\.


--
-- Data for Name: notifications; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.notifications (stream_id, seq, created_at, kind, body, packed) FROM stdin;
cbae6b2f-a348-4288-8a69-69d5b21f1345	1	2026-12-20 04:33:25.905256+00	\N	\N	\\x4574009ca3f7e79f2fa36c34f6455adc864016b3221c28bec6067307313030302e303007313030302e303003455552
cbae6b2f-a348-4288-8a69-69d5b21f1345	2	2026-12-20 04:33:25.923134+00	\N	\N	\\x4572189648f7e8d197ad4989bfd0956cc64a0fb4678d40f7ad6cf00535302e30300535302e303003455552000f496e697469616c2062616c616e6365
cbae6b2f-a348-4288-8a69-69d5b21f1345	3	2026-12-20 04:33:25.936842+00	\N	\N	\\x407d28ab74f7e9dd07f76734f6455adc864016b3221c28bec60673063132302e3238063837392e3732034555520a426f6220c59e6168696e0b5469e1bb816e206e68c3a0
6915bf2d-3fc4-41ae-b7af-47c31db568bd	1	2026-12-20 04:33:25.936842+00	\N	\N	\\x447d28ab74f7e9dd07f767cf5b3ab360c347b6be5d5faeca535c75063132302e3238063132302e3238034555520c416461204e677579e1bb856e0b5469e1bb816e206e68c3a0
6915bf2d-3fc4-41ae-b7af-47c31db568bd	2	2026-12-20 04:33:25.976875+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T04:33:25.976875Z","seq":2,"notificationId":"6915bf2d-3fc4-81ae-b7af-000000000002","status":"FROZEN","reason":"Admin action"}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	1	2026-12-20 04:33:25.976875+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T04:33:25.976875Z","seq":1,"notificationId":"ffffffff-ffff-8fff-bfff-000000000001","userId":"6915bf2d-3fc4-41ae-b7af-47c31db568bd","status":"FROZEN","reason":"Admin action"}	\N
cbae6b2f-a348-4288-8a69-69d5b21f1345	4	2026-12-20 04:33:26.004499+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T04:33:26.004499Z","seq":4,"notificationId":"cbae6b2f-a348-8288-8a69-000000000004","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	2	2026-12-20 04:33:26.004499+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T04:33:26.004499Z","seq":2,"notificationId":"ffffffff-ffff-8fff-bfff-000000000002","userId":"cbae6b2f-a348-4288-8a69-69d5b21f1345","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
232503d4-bd33-4037-b14a-c3271bb4bfaf	1	2026-12-20 04:33:26.083492+00	\N	\N	\\x4577b09acaf7f2c1ff5aa8ca0637a0e8b14355ba2757e5951436b6073130302e313235073130302e313235034b5744000f496e697469616c2062616c616e6365
232503d4-bd33-4037-b14a-c3271bb4bfaf	2	2026-12-20 04:33:26.100606+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T04:33:26.100606Z","seq":2,"notificationId":"232503d4-bd33-8037-b14a-000000000002","holdId":"01a291b9-da54-798b-b30e-9f9f0d968cc5","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"ca0637a0-e8b1-4355-ba27-57e5951436b6","availableBalance":70.125,"direction":"OUT","counterpartyName":"Customer urp3n7xyj4bhv","description":""}	\N
8cdd1996-7252-4e6e-a600-3bcf90d19d78	1	2026-12-20 04:33:26.100606+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T04:33:26.100606Z","seq":1,"notificationId":"8cdd1996-7252-8e6e-a600-000000000001","holdId":"01a291b9-da54-798b-b30e-9f9f0d968cc5","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"33b194ad-458e-411f-b36f-25cda18013f1","availableBalance":0.000,"direction":"IN","counterpartyName":"Customer ugqg3um4h3s27","description":""}	\N
232503d4-bd33-4037-b14a-c3271bb4bfaf	3	2026-12-20 04:33:26.108673+00	\N	\N	\\x487a84acc3f7f3d8b9dadaca0637a0e8b14355ba2757e5951436b601a291b9da54798bb30e9f9f0d968cc50632302e3030350638302e313230034b574416437573746f6d657220757270336e3778796a346268760000076f726465722d37
8cdd1996-7252-4e6e-a600-3bcf90d19d78	2	2026-12-20 04:33:26.108673+00	\N	\N	\\x4c7a84acc3f7f3d8b9dada33b194ad458e411fb36f25cda18013f101a291b9da54798bb30e9f9f0d968cc50632302e3030350632302e303035034b574416437573746f6d6572207567716733756d3468337332370000076f726465722d37
232503d4-bd33-4037-b14a-c3271bb4bfaf	4	2026-12-20 04:33:26.108673+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T04:33:26.108673Z","seq":4,"notificationId":"232503d4-bd33-8037-b14a-000000000004","holdId":"01a291b9-da54-798b-b30e-9f9f0d968cc5","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"ca0637a0-e8b1-4355-ba27-57e5951436b6","availableBalance":80.120,"direction":"OUT","counterpartyName":"Customer urp3n7xyj4bhv","description":""}	\N
8cdd1996-7252-4e6e-a600-3bcf90d19d78	3	2026-12-20 04:33:26.108673+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T04:33:26.108673Z","seq":3,"notificationId":"8cdd1996-7252-8e6e-a600-000000000003","holdId":"01a291b9-da54-798b-b30e-9f9f0d968cc5","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"33b194ad-458e-411f-b36f-25cda18013f1","availableBalance":20.005,"direction":"IN","counterpartyName":"Customer ugqg3um4h3s27","description":""}	\N
8cdd1996-7252-4e6e-a600-3bcf90d19d78	4	2026-12-20 04:33:26.129114+00	\N	\N	\\x6071c8874df7f587d1518633b194ad458e411fb36f25cda18013f101a291b9da5c7a84acc3f7f3d8b9dada05352e3030350631352e303030034b574416437573746f6d6572207567716733756d346833733237
232503d4-bd33-4037-b14a-c3271bb4bfaf	5	2026-12-20 04:33:26.129114+00	\N	\N	\\x6471c8874df7f587d15186ca0637a0e8b14355ba2757e5951436b601a291b9da5c7a84acc3f7f3d8b9dada05352e3030350638352e313235034b574416437573746f6d657220757270336e3778796a34626876
232503d4-bd33-4037-b14a-c3271bb4bfaf	6	2026-12-20 04:33:26.14189+00	\N	\N	\\x507de8a9e8f7f5b8212ff4ca0637a0e8b14355ba2757e5951436b601a291b9da7d7ded90bfc5fbba09630205312e3030310638342e313234034b574416437573746f6d657220757270336e3778796a346268760000076f726465722d37
8cdd1996-7252-4e6e-a600-3bcf90d19d78	5	2026-12-20 04:33:26.14189+00	\N	\N	\\x547de8a9e8f7f5b8212ff433b194ad458e411fb36f25cda18013f101a291b9da7d7ded90bfc5fbba09630205312e3030310631362e303031034b574416437573746f6d6572207567716733756d3468337332370000076f726465722d37
232503d4-bd33-4037-b14a-c3271bb4bfaf	7	2026-12-20 04:33:26.141891+00	\N	\N	\\x507dec8774f7f531c5abddca0637a0e8b14355ba2757e5951436b601a291b9da7d7ded90bfc5fbba09630205322e3030320638322e313232034b574416437573746f6d657220757270336e3778796a346268760000076f726465722d37
8cdd1996-7252-4e6e-a600-3bcf90d19d78	6	2026-12-20 04:33:26.141891+00	\N	\N	\\x547dec8774f7f531c5abdd33b194ad458e411fb36f25cda18013f101a291b9da7d7ded90bfc5fbba09630205322e3030320631382e303033034b574416437573746f6d6572207567716733756d3468337332370000076f726465722d37
232503d4-bd33-4037-b14a-c3271bb4bfaf	8	2026-12-20 04:33:26.148246+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T04:33:26.148246Z","seq":8,"notificationId":"232503d4-bd33-8037-b14a-000000000008","holdId":"01a291b9-da84-740d-b8f1-258abc711b09","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"ca0637a0-e8b1-4355-ba27-57e5951436b6","availableBalance":42.122,"direction":"OUT","counterpartyName":"Customer urp3n7xyj4bhv","description":""}	\N
8cdd1996-7252-4e6e-a600-3bcf90d19d78	7	2026-12-20 04:33:26.148246+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T04:33:26.148246Z","seq":7,"notificationId":"8cdd1996-7252-8e6e-a600-000000000007","holdId":"01a291b9-da84-740d-b8f1-258abc711b09","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"33b194ad-458e-411f-b36f-25cda18013f1","availableBalance":18.003,"direction":"IN","counterpartyName":"Customer ugqg3um4h3s27","description":""}	\N
232503d4-bd33-4037-b14a-c3271bb4bfaf	9	2026-12-20 04:33:26.174823+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T04:33:26.174823Z","seq":9,"notificationId":"232503d4-bd33-8037-b14a-000000000009","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	3	2026-12-20 04:33:26.174823+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T04:33:26.174823Z","seq":3,"notificationId":"ffffffff-ffff-8fff-bfff-000000000003","userId":"232503d4-bd33-4037-b14a-c3271bb4bfaf","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
\.


--
-- Data for Name: organizations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.organizations (id, name, name_key, slug, two_factor_method, admin_user_id, active, created_at) FROM stdin;
\.


--
-- Data for Name: passkeys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.passkeys (id, user_id, name, credential_id, credential, backed_up, created_at, last_used_at) FROM stdin;
d07f8898-f83c-43ee-bd72-085be666cbe7	232503d4-bd33-4037-b14a-c3271bb4bfaf	Passkey	\\x4a44464142375737355a4548575a5853503336544d41444f4c46	{"id":"SkRGQUI3Vzc1WkVIV1pYU1AzNlRNQURPTEY=","publicKey":"pQECAyYgASFYIOZmjgtAbW+tK4jHp7ps/rs00pYadX4VKVIkhsYkai1XIlggnM1wFZIk0upNb9rbmk9u3juH/013BU2DVd5ziuxPPS8=","attestationType":"none","attestationFormat":"none","flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA=="},"attestation":{}}	f	2026-12-20 04:33:26.174823+00	\N
\.


--
-- Data for Name: push_devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_devices (id, user_id, session_id, kind, name, service, fingerprint, sealed, created_at) FROM stdin;
f6c67b74-ce3e-49f3-8b04-5d7b89f3f227	e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	ce904856-0da6-4e60-8045-a6d9579a925c	web		127.0.0.1:42511	\\x5161388589e70d058738385c5301a7aedbfb974c97b59d54fcd1a84a406fff68	\\x2f209ec908dcc824551ce49d34164c1710a8a3260fc0bc81b020c877737362144ba9e25074bf25d1012997ba3fa8d69ba046dfca1faea31155b50dc4b6fe4a9ec19af9a9d44b75bc1841536897febc38b3b6f78f2d842e3c0da35391e11463cfb9046c11762a9bd3f6b98444454e3986a63ecc7fa3616f9d9197665eac9802e6c5fcc98f21fd1f2595db9c56c10b5c7c7b0a3dfee276eb62d882a86575c7f8f7efd779e2b29e4a6c8fffc752a23c9a9b9ccdeb8484e3d3f15471f61ad73ed553b3818fe446d1a3f3648187921e18e6330a7b9de4d325710309213a	2026-12-20 04:33:26.26204+00
\.


--
-- Data for Name: push_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_keys (id, sealed) FROM stdin;
00000000-0000-0000-0000-000000000000	\\x0ba96110ef5264f5daa35c22b9395a41d79be86165811336a9977b1cf8fcd14cae8951bd8c3da84d8fdeb71cd24839675f28cc32294f9d63f6d50c89
\.


--
-- Data for Name: recovery_codes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.recovery_codes (user_id, code_sum, created_at) FROM stdin;
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\x0a35da6cf170d35a8a7e9a683e2f3e31490f76022da1fb3ba7404f3327f292e0	2026-12-20 04:33:26.006926+00
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\x6144059de3c4236b812b94693db9586def2737bbb1fc92b781e299afe34f1098	2026-12-20 04:33:26.00799+00
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\x5d5df995165e977b3842773117d3718fbf4e22dfb1c5560936e2366b4fe3e8e0	2026-12-20 04:33:26.008315+00
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\xfab75045c357baae148a1ff24d4d1bd5acaf5a7431433c8c9d64b85215eabe0d	2026-12-20 04:33:26.008416+00
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\x86ca135f5b21d58300a29687e12c73c209764c17cf9ba080649494281c25ffd4	2026-12-20 04:33:26.008475+00
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\x3e66adea266bdf80141d539ba3b03406218134292fe816b5d6f0f1788ffcd0b8	2026-12-20 04:33:26.008651+00
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\x99ef5ae93522767e6fc21f1b1f6cfa2bcbe4c9d35ff1f59d660df1dead803682	2026-12-20 04:33:26.008732+00
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\xe31e51d596bd20ea4c80586e80eeec27eca998392dc96cc7d52a9cf97879d06e	2026-12-20 04:33:26.008777+00
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\x58c63e8227a4d5115a107ff22757b623d3d8b72a51700f5e28f26780db017a74	2026-12-20 04:33:26.008885+00
cbae6b2f-a348-4288-8a69-69d5b21f1345	\\x61243b47e64b27f09376ffb8fa9bc96ebd651df335fc5aaa9c5c30d13009d8f9	2026-12-20 04:33:26.008929+00
\.


--
-- Data for Name: roles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.roles (name, permissions, created_at) FROM stdin;
ANALYST	reports.read	2026-12-20 04:33:25.957551+00
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, user_id, ip, user_agent, created_at, last_seen_at, expires_at, generation, rotations, ended_seq) FROM stdin;
ed2d949d-9390-40da-9ea3-99cedd6f2761	e07c95c7-babe-4560-b1d7-91809df4c0e0	127.0.0.1	Go-http-client/1.1	2026-12-20 04:33:25.751723+00	2026-12-20 04:33:25.751723+00	2141-01-17 20:33:25.751723+00	0	null	\N
6d1caad0-2f3b-47ce-abf2-409cedad12e7	cbae6b2f-a348-4288-8a69-69d5b21f1345	127.0.0.1	Go-http-client/1.1	2026-12-20 04:33:25.858868+00	2026-12-20 04:33:25.858868+00	2141-01-17 20:33:25.858868+00	0	null	\N
7eacb508-5dca-4614-abfe-681e65c525d7	6915bf2d-3fc4-41ae-b7af-47c31db568bd	127.0.0.1	Go-http-client/1.1	2026-12-20 04:33:25.884411+00	2026-12-20 04:33:25.884411+00	2141-01-17 20:33:25.884411+00	0	null	\N
a2237a18-cf94-43fd-affb-8793bb80139c	e07c95c7-babe-4560-b1d7-91809df4c0e0	127.0.0.1	Go-http-client/1.1	2026-12-20 04:33:26.039509+00	2026-12-20 04:33:26.039509+00	2141-01-17 20:33:26.039509+00	0	null	\N
a6652d7e-ecfb-4922-ac0d-edd218e3c1df	232503d4-bd33-4037-b14a-c3271bb4bfaf	127.0.0.1	Go-http-client/1.1	2026-12-20 04:33:26.057126+00	2026-12-20 04:33:26.057126+00	2141-01-17 20:33:26.057126+00	0	null	\N
b2f6c940-74d9-443c-ab5f-5a08f93121ba	8cdd1996-7252-4e6e-a600-3bcf90d19d78	127.0.0.1	Go-http-client/1.1	2026-12-20 04:33:26.073786+00	2026-12-20 04:33:26.073786+00	2141-01-17 20:33:26.073786+00	0	null	\N
ce904856-0da6-4e60-8045-a6d9579a925c	e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	127.0.0.1	Go-http-client/1.1	2026-12-20 04:33:26.242642+00	2026-12-20 04:33:26.242642+00	2141-01-17 20:33:26.242642+00	0	null	\N
\.


--
-- Data for Name: signing_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.signing_keys (id, sealed, created_at) FROM stdin;
45913ca9-30e0-4a38-a6fb-e157326b0fa6	\\x17d70d15dd5cf93635b0c7bd45d5794ab5d053dd3893ea0d22119bd8d082a1bc664377b9117128b20df7570d021d24af49060d68b6c6786ebdc73338a91db91c93244fe5cd5afbed4cb82e1340ec7d3d3513bccd93ce701cbe49fb5efe49b296cd650f1f392df1e3b14ef3f98692fcbbacb6e4f830a53f7bf21514ad4ae3adbabf2963cbf19d2aa49d2678b32899899a625085abcd9fec46b12d57de91271007c10a85cb52c72d4d2de171f7e65400ba2cc631b2d9d4ecdcf516aa1b40d4d0671a694002a1e4676beaa0f5cddf05b6d1204c717f1798d6f07358eb7cf1cde20c4bb585bfd031c99841f27c7e1acf6d60a3dd7eadfcb675e360d71412ea6d8eeadbe88c14fcbb768bf481859e83c278f0a539485d46667dd6ba490249539b2a299ff163e2ccb1029fd713082b534c2a687b088fa167fb7cd50145e48506cdbdfb75a715b59c8b0d10ed9b5bac11063835fc7d215adf6dbb107a5be4e5a81acca13e0424672d9dfe34c45451a8a368a1b86eefe852e44e83e4d3b80791db6605a48ae3945c4bb7c10fa1d64063ec93ada43ce5450ab871ddca889d29a7341737fd363ee4a5e2be59881e20dcdb7abefd69857c11ca5e03e39a51c2f2cd8d8b1d23b1bbcb264a922b296cdd614ad1d5d290847a64792a3f163cb041089d68a2af7a1502ffaa92e54f83e09364c039e3ac0eef286c20a5184a5d3411b3bde6035d3e6d7a96e5d06080830621f4209b159d153c4d2070d1f0f6223ac9b6f976391948c3c78ce25eee2ab59888eae04e81d135929a67f68d98deac082cfeb1e86b94d7d2da1aed6fbf82b4fdfd37c6a658816e7ba09ff9ad70379c1abea7afe53865fadb181c9a874510fd9eecaf903e7dc4a2326254eb9e4b858d1ebf17c56d5713439ade1ba21cc8f8f99b1f0392cce43af06a80030b8f26cc48a9885e8b579e34d3ad65de5b274a002f111f0be6dc40a9115e85c81163a61da7fb6d8a72a0eeef4d1dbf68e3a2c7a3734e762723cd6c5358dacd89fc73ec5185588b41e30be4f667f1dfedb622f802b8d85f5d7182b2e790d14867fe8d8fe3bc845c6e53637fa7866836b372d7b8ef91afb515560f61e871539e358d15115652b20c4ea33e568965f816dd397b5cbb4773328d83245df8a2233b2cf494afc940470c795732a54623c6d62c36cf0e4de76d50ec773d1a9c70298db455b5f1b0562480ac897bc72a26c11f4729269df68cd9b8545922c6db357bf042da57cee365f2278a1f7c3dd34985ccab7e983873bf698deb67c80ad1457465c9678c78dc58b6809f33362428aff4572f5a3339269d6045cb55434133cbcf6cf69972fd4ca3af90485a70e2fe18acc7ae061b69e5acb6a016e983869fb79c36f550314de5382fe63a4748953405977ee01d683feca4dec35d41c0248f602fc7bf1dbc252774ee18a0a4f4a15b9a8b399033c01b8d0c3fe4d823cb46420f123a406126b589283fedd54be2c1a22892588f49d5466aa79c38db2b5c1b4e165621cf981e3751b0cbfdae06e35aa7f2a9991a5f2784f4e27952a450544be54dd9b86a4bbf6f96fb5dd14d17ec4143d3986b5cdd007dd55a3730f1ea3c8c47ab0633a1bb271dc874a2fd8aeabe1a1d8b1130ba77f1497e3d767a872ec38be4c8802448ccfa7f79c68097914bc784927aa84bba839da8e1025bdec813106fb4aec6d665356b4f6b2d7d69d3cd5adb72a63f7675	2026-12-20 04:33:24.770612+00
\.


--
-- Data for Name: streams; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.streams (id, seq, access, pruned, read_seq, clock, history, preferences, has_devices, mailed_payments, mailed_alerts, mail_window) FROM stdin;
ffffffff-fffe-8fff-bfff-ffffffffffff	0	0	0	0	0	0		f	0	0	0
e07c95c7-babe-4560-b1d7-91809df4c0e0	0	0	0	0	0	0		f	0	0	0
6915bf2d-3fc4-41ae-b7af-47c31db568bd	2	1	0	0	1797741205936842	1		f	1	0	1797827605
cbae6b2f-a348-4288-8a69-69d5b21f1345	4	0	0	0	1797741205950231	4		f	1	1	1797827605
8cdd1996-7252-4e6e-a600-3bcf90d19d78	7	0	0	0	1797741206141891	4		f	4	0	1797827606
232503d4-bd33-4037-b14a-c3271bb4bfaf	9	0	0	0	1797741206141891	5	{"moneyIn":{"email":true,"push":true},"moneyOut":{"email":true,"push":true},"balanceAlerts":{"email":true,"push":true},"announcements":{"email":false,"push":true},"hideAmounts":true,"tz":"Asia/Kuwait"}	f	4	1	1797827606
ffffffff-ffff-8fff-bfff-ffffffffffff	3	0	0	0	0	0		f	0	0	0
b6f03e59-0d2e-40b0-9b40-6fd65657438d	0	0	0	0	0	0		f	0	0	0
e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	0	0	0	0	0	0		t	0	0	0
\.


--
-- Data for Name: throttles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.throttles (id, hits, expires_at) FROM stdin;
\\xb2788b9fbef1126de99c04cfebfb7285eb8d2c6faaadf0d8887235aaced1fadd	1	2026-12-20 04:48:25.834051+00
\\x69653a268943cd2272c9525e5b1dfbb861ff6468364cd239eb84e6aa4428f52a	1	2026-12-20 04:48:25.876238+00
\\xd0cd7ef0606854e062540a22946805d1143418fbdd8edda6690be3a9dfa7c99a	1	2026-12-20 04:48:26.049346+00
\\xfe85795a4feb0df41c9af31cb5f2293e456d8cd8bcc3b2b7205a646b9b870159	1	2026-12-20 04:48:26.067314+00
\\x238f917c9963d0fb4f11b5e098c6b286869fd0c3354654126417d8f46d3441b2	1	2026-12-20 04:48:26.226227+00
\.


--
-- Data for Name: transaction_details; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_details (transaction_id, hold_id, batch_id, refund_of, refund_total, author_id, by_staff, reference, metadata, confirmed) FROM stdin;
01a291b9-da5c-7a84-acc3-f7f3d8b9dada	01a291b9-da54-798b-b30e-9f9f0d968cc5	\N	\N	0	232503d4-bd33-4037-b14a-c3271bb4bfaf	f	order-7	{"basket":"b-7"}	f
01a291b9-da71-71c8-874d-f7f587d15186	\N	\N	01a291b9-da5c-7a84-acc3-f7f3d8b9dada	5005	8cdd1996-7252-4e6e-a600-3bcf90d19d78	f			f
01a291b9-da7d-7de8-a9e8-f7f5b8212ff4	\N	01a291b9-da7d-7ded-90bf-c5fbba096302	\N	0	232503d4-bd33-4037-b14a-c3271bb4bfaf	f	order-7	{"basket":"b-7"}	f
01a291b9-da7d-7dec-8774-f7f531c5abdd	\N	01a291b9-da7d-7ded-90bf-c5fbba096302	\N	0	232503d4-bd33-4037-b14a-c3271bb4bfaf	f	order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: transaction_tags; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_tags (tag, transaction_id) FROM stdin;
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a291b9-da5c-7a84-acc3-f7f3d8b9dada
a710409a-29ee-f166-1daa-973d8c0b0b39	01a291b9-da5c-7a84-acc3-f7f3d8b9dada
b9916f41-9c28-1f9f-07a5-cb22ee11c56d	01a291b9-da5c-7a84-acc3-f7f3d8b9dada
4bee2360-b1e6-6b13-dec6-66f0d21f87d1	01a291b9-da5c-7a84-acc3-f7f3d8b9dada
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a291b9-da5c-7a84-acc3-f7f3d8b9dada
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a291b9-da7d-7de8-a9e8-f7f5b8212ff4
a710409a-29ee-f166-1daa-973d8c0b0b39	01a291b9-da7d-7de8-a9e8-f7f5b8212ff4
b9916f41-9c28-1f9f-07a5-cb22ee11c56d	01a291b9-da7d-7de8-a9e8-f7f5b8212ff4
4bee2360-b1e6-6b13-dec6-66f0d21f87d1	01a291b9-da7d-7de8-a9e8-f7f5b8212ff4
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a291b9-da7d-7de8-a9e8-f7f5b8212ff4
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a291b9-da7d-7dec-8774-f7f531c5abdd
a710409a-29ee-f166-1daa-973d8c0b0b39	01a291b9-da7d-7dec-8774-f7f531c5abdd
b9916f41-9c28-1f9f-07a5-cb22ee11c56d	01a291b9-da7d-7dec-8774-f7f531c5abdd
4bee2360-b1e6-6b13-dec6-66f0d21f87d1	01a291b9-da7d-7dec-8774-f7f531c5abdd
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a291b9-da7d-7dec-8774-f7f531c5abdd
\.


--
-- Data for Name: transactions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transactions (id, user_id, payee_id, from_account_id, to_account_id, amount, from_name_version, to_name_version, type, failure_code, description) FROM stdin;
01a291b9-d991-7400-9ca3-f7e79f2fa36c	cbae6b2f-a348-4288-8a69-69d5b21f1345	\N	\N	34f6455a-dc86-4016-b322-1c28bec60673	100000	0	1	DEPOSIT		
01a291b9-d9a3-7218-9648-f7e8d197ad49	cbae6b2f-a348-4288-8a69-69d5b21f1345	\N	\N	89bfd095-6cc6-4a0f-b467-8d40f7ad6cf0	5000	0	1	DEPOSIT		Initial balance
01a291b9-d9b0-7d28-ab74-f7e9dd07f767	cbae6b2f-a348-4288-8a69-69d5b21f1345	6915bf2d-3fc4-41ae-b7af-47c31db568bd	34f6455a-dc86-4016-b322-1c28bec60673	cf5b3ab3-60c3-47b6-be5d-5faeca535c75	12028	1	1	TRANSFER		Tiền nhà
01a291b9-d9be-739c-be08-f7eacd076479	cbae6b2f-a348-4288-8a69-69d5b21f1345	\N	34f6455a-dc86-4016-b322-1c28bec60673	\N	500000	1	0	WITHDRAW	INSUFFICIENT_BALANCE	
01a291b9-da43-77b0-9aca-f7f2c1ff5aa8	232503d4-bd33-4037-b14a-c3271bb4bfaf	\N	\N	ca0637a0-e8b1-4355-ba27-57e5951436b6	100125	0	1	DEPOSIT		Initial balance
01a291b9-da5c-7a84-acc3-f7f3d8b9dada	232503d4-bd33-4037-b14a-c3271bb4bfaf	8cdd1996-7252-4e6e-a600-3bcf90d19d78	ca0637a0-e8b1-4355-ba27-57e5951436b6	33b194ad-458e-411f-b36f-25cda18013f1	20005	1	1	TRANSFER		
01a291b9-da71-71c8-874d-f7f587d15186	8cdd1996-7252-4e6e-a600-3bcf90d19d78	232503d4-bd33-4037-b14a-c3271bb4bfaf	33b194ad-458e-411f-b36f-25cda18013f1	ca0637a0-e8b1-4355-ba27-57e5951436b6	5005	1	1	TRANSFER		
01a291b9-da7d-7de8-a9e8-f7f5b8212ff4	232503d4-bd33-4037-b14a-c3271bb4bfaf	8cdd1996-7252-4e6e-a600-3bcf90d19d78	ca0637a0-e8b1-4355-ba27-57e5951436b6	33b194ad-458e-411f-b36f-25cda18013f1	1001	1	1	TRANSFER		
01a291b9-da7d-7dec-8774-f7f531c5abdd	232503d4-bd33-4037-b14a-c3271bb4bfaf	8cdd1996-7252-4e6e-a600-3bcf90d19d78	ca0637a0-e8b1-4355-ba27-57e5951436b6	33b194ad-458e-411f-b36f-25cda18013f1	2002	1	1	TRANSFER		
\.


--
-- Data for Name: uploads; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.uploads (storage_key, user_id, kind, expires_at) FROM stdin;
\.


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.users (id, email, username, username_key, full_name, first_name, last_name, display_name, name_key, search_key, name_version, roles, profile, files, password_hash, must_change_password, frozen, locked, verified, approved, deleted, erased, two_factor_method, totp_secret, totp_pending, totp_step, organization_id, invited_by, app_version, last_login, created_at, updated_at, email_key) FROM stdin;
6915bf2d-3fc4-41ae-b7af-47c31db568bd	bob@example.com			Bob Şahin			Bob Şahin	bob sahin	bob@example.com bob sahin	1	ANALYST,USER	{}		$2a$04$7DfN.DrqIzaPH3LM1.eSHek94Sl4qNR9oJibaAMUpV.SjXBbWztYu	f	t	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 04:33:25.884411+00	2026-12-20 04:33:25.876238+00	2026-12-20 04:33:25.976875+00	
cbae6b2f-a348-4288-8a69-69d5b21f1345	ada@example.com			Ada Nguyễn			Ada Nguyễn	ada nguyen	ada@example.com ada nguyen	1	USER	{}		$2a$04$iVcYlC.Ug13mwk58zOj3S.XzNGJg5.1qkhNpaw.BJNYFW0hJviIW.	f	f	f	f	t	f	f	totp	\\x6e6a17412107efe78dc2b3d4300f6352e235a18cd6da3302a79f0dfbe86b0fa00eacee2dc5f4d5bfd6ef42a96ccc68ac1264d684b43790169fda525e	\N	59924706	\N	\N		2026-12-20 04:33:25.858868+00	2026-12-20 04:33:25.834051+00	2026-12-20 04:33:26.004499+00	
8cdd1996-7252-4e6e-a600-3bcf90d19d78	shop@example.com			Customer urp3n7xyj4bhv			Customer urp3n7xyj4bhv	customer urp3n7xyj4bhv	shop@example.com customer urp3n7xyj4bhv	1	USER	{}		$2a$04$EaBM1iURI9qGVhdPOCvdEe0Gk.KDiZW6019XHRk9.ReVzWrahE6CW	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 04:33:26.073786+00	2026-12-20 04:33:26.067314+00	2026-12-20 04:33:26.067314+00	
232503d4-bd33-4037-b14a-c3271bb4bfaf	cara@example.com			Customer ugqg3um4h3s27			Customer ugqg3um4h3s27	customer ugqg3um4h3s27	cara@example.com customer ugqg3um4h3s27	1	USER	{}		$2a$04$RnzdstSFwqK42u8kwQ8cbeHqV4kh0MDUwYpBIV2JHnivVf6sDdMCu	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 04:33:26.057126+00	2026-12-20 04:33:26.049346+00	2026-12-20 04:33:26.169867+00	
e07c95c7-babe-4560-b1d7-91809df4c0e0	admin@example.com			Administrator			Administrator	administrator	admin@example.com administrator	1	ADMIN	{}		$2a$04$z5..MAN6hX5nL7N8SZ5VHeUValSYJ.J5vB/yC.bu7m4292JrD.8Lq	f	f	f	t	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 04:33:26.039509+00	2026-12-20 04:33:24.853469+00	2026-12-20 04:33:26.185235+00	
e1cd6bb6-a88a-48d8-8c58-2dc797cc9d49	u5anqpashhquz@example.com			Customer u4eahbxafdpi3			Customer u4eahbxafdpi3	customer u4eahbxafdpi3	u5anqpashhquz@example.com customer u4eahbxafdpi3	1	USER	{}		$2a$04$WOfSH4KEy7pZMrGGIH0ll.bIvAy5OI9YluNlAl9GuUTGKROkFCKie	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 04:33:26.242642+00	2026-12-20 04:33:26.226227+00	2026-12-20 04:33:26.226227+00	
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.webhooks (id, url, events, description, active, off_reason, failing_since, sealed, created_at) FROM stdin;
01a291b9-dac1-7db1-bf62-17b7d946040b	http://127.0.0.1:42511	transaction.created,hold.updated,balance.alert,account.status,security.alert,user.registered,user.invite.created,user.invite.accepted		f		\N	\\x9794bfbcc5f900728e7c0986cabceba5e355e394be64cdb59da08f8d421a62ac307ef30cd773d576a63f8234ff4c89328c1b7ef83abdb21f56c4b13e1ba203dda9d879a5832462c1216b3004bac53ff3bdde90c2	2026-12-20 04:33:26.209898+00
\.


--
-- Name: delivery_positions; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.delivery_positions', 18, true);


--
-- Name: goose_db_version_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.goose_db_version_id_seq', 10, true);


--
-- Name: accounts accounts_iban_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_iban_key UNIQUE (iban);


--
-- Name: accounts accounts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);


--
-- Name: activity activity_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.activity
    ADD CONSTRAINT activity_pkey PRIMARY KEY (quarter, shard);


--
-- Name: api_keys api_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);


--
-- Name: audit_log audit_log_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (id);


--
-- Name: challenges challenges_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.challenges
    ADD CONSTRAINT challenges_pkey PRIMARY KEY (id);


--
-- Name: clock_corrections clock_corrections_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.clock_corrections
    ADD CONSTRAINT clock_corrections_pkey PRIMARY KEY (since);


--
-- Name: collections collections_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.collections
    ADD CONSTRAINT collections_pkey PRIMARY KEY (name);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);


--
-- Name: currencies currencies_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.currencies
    ADD CONSTRAINT currencies_pkey PRIMARY KEY (code);


--
-- Name: deliveries deliveries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);


--
-- Name: devices devices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.devices
    ADD CONSTRAINT devices_pkey PRIMARY KEY (user_id, fingerprint);


--
-- Name: entries entries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (transaction_id, account_id);


--
-- Name: facts facts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.facts
    ADD CONSTRAINT facts_pkey PRIMARY KEY (name);


--
-- Name: goose_db_version goose_db_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.goose_db_version
    ADD CONSTRAINT goose_db_version_pkey PRIMARY KEY (id);


--
-- Name: history_indexes history_indexes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.history_indexes
    ADD CONSTRAINT history_indexes_pkey PRIMARY KEY (user_id);


--
-- Name: history_words history_words_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.history_words
    ADD CONSTRAINT history_words_pkey PRIMARY KEY (user_id, word, transaction_id);


--
-- Name: holds holds_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.holds
    ADD CONSTRAINT holds_pkey PRIMARY KEY (id);


--
-- Name: idempotency_keys idempotency_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (id);


--
-- Name: identities identities_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_pkey PRIMARY KEY (issuer, subject);


--
-- Name: invites invites_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_pkey PRIMARY KEY (id);


--
-- Name: invites invites_token_sum_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_token_sum_key UNIQUE (token_sum);


--
-- Name: limits limits_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.limits
    ADD CONSTRAINT limits_pkey PRIMARY KEY (user_id, own, currency);


--
-- Name: names names_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.names
    ADD CONSTRAINT names_pkey PRIMARY KEY (user_id, version);


--
-- Name: notification_reads notification_reads_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notification_reads
    ADD CONSTRAINT notification_reads_pkey PRIMARY KEY (stream_id, seq);


--
-- Name: notifications notifications_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_pkey PRIMARY KEY (stream_id, seq);


--
-- Name: organizations organizations_name_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organizations
    ADD CONSTRAINT organizations_name_key_key UNIQUE (name_key);


--
-- Name: organizations organizations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organizations
    ADD CONSTRAINT organizations_pkey PRIMARY KEY (id);


--
-- Name: organizations organizations_slug_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organizations
    ADD CONSTRAINT organizations_slug_key UNIQUE (slug);


--
-- Name: passkeys passkeys_credential_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_credential_id_key UNIQUE (credential_id);


--
-- Name: passkeys passkeys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_pkey PRIMARY KEY (id);


--
-- Name: push_devices push_devices_fingerprint_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.push_devices
    ADD CONSTRAINT push_devices_fingerprint_key UNIQUE (fingerprint);


--
-- Name: push_devices push_devices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.push_devices
    ADD CONSTRAINT push_devices_pkey PRIMARY KEY (id);


--
-- Name: push_keys push_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.push_keys
    ADD CONSTRAINT push_keys_pkey PRIMARY KEY (id);


--
-- Name: recovery_codes recovery_codes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_pkey PRIMARY KEY (user_id, code_sum);


--
-- Name: roles roles_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_pkey PRIMARY KEY (name);


--
-- Name: sessions sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);


--
-- Name: signing_keys signing_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (id);


--
-- Name: streams streams_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.streams
    ADD CONSTRAINT streams_pkey PRIMARY KEY (id);


--
-- Name: throttles throttles_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.throttles
    ADD CONSTRAINT throttles_pkey PRIMARY KEY (id);


--
-- Name: transaction_details transaction_details_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.transaction_details
    ADD CONSTRAINT transaction_details_pkey PRIMARY KEY (transaction_id);


--
-- Name: transaction_tags transaction_tags_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.transaction_tags
    ADD CONSTRAINT transaction_tags_pkey PRIMARY KEY (tag, transaction_id);


--
-- Name: transactions transactions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.transactions
    ADD CONSTRAINT transactions_pkey PRIMARY KEY (id);


--
-- Name: uploads uploads_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (storage_key);


--
-- Name: users users_email_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_key UNIQUE (email);


--
-- Name: users users_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);


--
-- Name: webhooks webhooks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);


--
-- Name: accounts_by_creation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_creation ON public.accounts USING btree (created_at, id);


--
-- Name: accounts_by_currency; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_currency ON public.accounts USING btree (currency) WHERE (currency <> ''::text);


--
-- Name: accounts_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_owner ON public.accounts USING btree (owner_id);


--
-- Name: accounts_primary; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX accounts_primary ON public.accounts USING btree (owner_id) WHERE is_primary;


--
-- Name: audit_log_by_action; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_action ON public.audit_log USING btree (action, created_at, id);


--
-- Name: audit_log_by_actor; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_actor ON public.audit_log USING btree (actor_id, created_at, id);


--
-- Name: audit_log_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_time ON public.audit_log USING btree (created_at, id);


--
-- Name: audit_log_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_user ON public.audit_log USING btree (user_id, created_at, id);


--
-- Name: challenges_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX challenges_by_user ON public.challenges USING btree (user_id, purpose);


--
-- Name: deliveries_dead; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deliveries_dead ON public.deliveries USING btree (channel, destination, next_attempt_at) WHERE (status = 'dead'::text);


--
-- Name: deliveries_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deliveries_due ON public.deliveries USING btree (channel, destination, bulk, next_attempt_at) WHERE (status = 'queued'::text);


--
-- Name: deliveries_in_order; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deliveries_in_order ON public.deliveries USING btree (channel, "position") WHERE (channel = 'broker'::text);


--
-- Name: deliveries_listed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deliveries_listed ON public.deliveries USING btree (destination, id, channel) WHERE ((channel = 'mail'::text) OR (channel = 'webhook'::text));


--
-- Name: history_words_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX history_words_by_name ON public.history_words USING btree (name_of) WHERE (name_of IS NOT NULL);


--
-- Name: holds_by_payee; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_by_payee ON public.holds USING btree (payee_id, id) WHERE (payee_id IS NOT NULL);


--
-- Name: holds_by_payer; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_by_payer ON public.holds USING btree (payer_id, id);


--
-- Name: holds_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_by_time ON public.holds USING btree (payer_id, created_at) WHERE (NOT by_staff);


--
-- Name: holds_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_due ON public.holds USING btree (expires_at) WHERE watched;


--
-- Name: holds_pending; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_pending ON public.holds USING btree (from_account_id, expires_at) WHERE (status = 'PENDING'::text);


--
-- Name: holds_pending_by_payee; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_pending_by_payee ON public.holds USING btree (payee_id, id) WHERE (status = 'PENDING'::text);


--
-- Name: identities_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX identities_by_user ON public.identities USING btree (user_id, issuer);


--
-- Name: invites_by_email; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invites_by_email ON public.invites USING btree (email);


--
-- Name: invites_by_organization; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invites_by_organization ON public.invites USING btree (organization_id, id);


--
-- Name: limits_defaults; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX limits_defaults ON public.limits USING btree (currency) WHERE is_default;


--
-- Name: passkeys_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX passkeys_by_user ON public.passkeys USING btree (user_id);


--
-- Name: push_devices_by_session; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX push_devices_by_session ON public.push_devices USING btree (session_id);


--
-- Name: push_devices_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX push_devices_by_user ON public.push_devices USING btree (user_id);


--
-- Name: sessions_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_expiry ON public.sessions USING btree (expires_at);


--
-- Name: sessions_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_user ON public.sessions USING btree (user_id, created_at);


--
-- Name: streams_audience; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX streams_audience ON public.streams USING btree (id) WHERE (has_devices OR (preferences <> ''::text));


--
-- Name: transaction_details_by_batch; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transaction_details_by_batch ON public.transaction_details USING btree (batch_id) WHERE (batch_id IS NOT NULL);


--
-- Name: transaction_details_by_hold; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transaction_details_by_hold ON public.transaction_details USING btree (hold_id) WHERE (hold_id IS NOT NULL);


--
-- Name: transaction_details_by_original; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transaction_details_by_original ON public.transaction_details USING btree (refund_of, refund_total) WHERE (refund_of IS NOT NULL);


--
-- Name: transactions_by_id_group; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_by_id_group ON public.transactions USING btree (substr(uuid_send(id), 11));


--
-- Name: transactions_by_payee; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_by_payee ON public.transactions USING btree (payee_id, id) WHERE (payee_id IS NOT NULL);


--
-- Name: transactions_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_by_user ON public.transactions USING btree (user_id, id);


--
-- Name: transactions_cash; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_cash ON public.transactions USING btree (type, id) WHERE (type <> 'TRANSFER'::text);


--
-- Name: transactions_failed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_failed ON public.transactions USING btree (id) WHERE (failure_code <> ''::text);


--
-- Name: uploads_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX uploads_by_expiry ON public.uploads USING btree (expires_at) WHERE (expires_at IS NOT NULL);


--
-- Name: uploads_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX uploads_by_user ON public.uploads USING btree (user_id, kind);


--
-- Name: users_by_creation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_creation ON public.users USING btree (created_at, id);


--
-- Name: users_by_email_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX users_by_email_key ON public.users USING btree (COALESCE(NULLIF(email_key, ''::text), email));


--
-- Name: users_by_login; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_login ON public.users USING btree (last_login NULLS FIRST, id);


--
-- Name: users_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_name ON public.users USING btree (name_key, id);


--
-- Name: users_by_organization; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_organization ON public.users USING btree (organization_id) WHERE (organization_id IS NOT NULL);


--
-- Name: users_by_roles; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_roles ON public.users USING btree (roles, id);


--
-- Name: users_by_username; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_username ON public.users USING btree (username_key, id);


--
-- Name: users_search; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_search ON public.users USING gin (search_key public.gin_trgm_ops) WITH (fastupdate=off);


--
-- Name: users_staff; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_staff ON public.users USING btree (id) WHERE (roles <> 'USER'::text);


--
-- Name: users_to_rekey; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_to_rekey ON public.users USING btree (id) WHERE ((email_key IS NULL) AND ((octet_length((email || search_key)) <> length((email || search_key))) OR (email ~~ '%xn--%'::text)));


--
-- Name: users_username; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX users_username ON public.users USING btree (username_key) WHERE (username_key <> ''::text);


--
-- Name: webhooks_active; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhooks_active ON public.webhooks USING btree (id) WHERE active;


--
-- Name: audit_log append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_log FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();


--
-- Name: entries append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();


--
-- Name: transaction_details append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.transaction_details FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();


--
-- Name: transactions append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.transactions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();


--
-- Name: activity outdated_node; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER outdated_node BEFORE INSERT ON public.activity FOR EACH ROW WHEN ((new.currency IS NULL)) EXECUTE FUNCTION public.refuse_outdated_node();


--
-- Name: accounts accounts_owner_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.users(id);


--
-- Name: api_keys api_keys_created_by_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_created_by_fkey FOREIGN KEY (created_by) REFERENCES public.users(id);


--
-- Name: challenges challenges_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.challenges
    ADD CONSTRAINT challenges_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: devices devices_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.devices
    ADD CONSTRAINT devices_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: identities identities_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: invites invites_organization_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_organization_id_fkey FOREIGN KEY (organization_id) REFERENCES public.organizations(id);


--
-- Name: names names_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.names
    ADD CONSTRAINT names_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: passkeys passkeys_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: push_devices push_devices_session_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.push_devices
    ADD CONSTRAINT push_devices_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.sessions(id) ON DELETE CASCADE;


--
-- Name: push_devices push_devices_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.push_devices
    ADD CONSTRAINT push_devices_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: recovery_codes recovery_codes_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: sessions sessions_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: uploads uploads_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: users users_organization_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_organization_id_fkey FOREIGN KEY (organization_id) REFERENCES public.organizations(id) DEFERRABLE INITIALLY DEFERRED;


--
-- PostgreSQL database dump complete
--


