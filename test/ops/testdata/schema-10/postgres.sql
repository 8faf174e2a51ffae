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


--
-- Name: revise_user(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.revise_user() RETURNS trigger
    LANGUAGE plpgsql
    AS $_$
DECLARE
    revised uuid := old.id;
BEGIN
    IF TG_TABLE_NAME = 'sessions' THEN
        revised := old.user_id;
    END IF;
    EXECUTE format('UPDATE %I.streams SET revision = random() * 2 ^ 53 WHERE id = $1', TG_TABLE_SCHEMA) USING revised;
    RETURN NULL;
END
$_$;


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
    mail_window bigint DEFAULT 0 NOT NULL,
    revision bigint DEFAULT 0 NOT NULL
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
a5b83684-4dbf-4f7f-b939-3b1c129955a3	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	MB354415704696	Main account	0	t	f	f	2026-12-20 06:16:36.04968+00		0	0	\N	\N
917888a8-dfad-4354-be8d-8eed94f35843	e1c4d073-1cfe-4357-a948-800a4a4e9901	MB558928248029	Savings	5000	f	f	f	2026-12-20 06:16:37.230136+00		0	0	\N	\N
421e228b-a995-4a7a-88c8-897b53f2fe98	e1c4d073-1cfe-4357-a948-800a4a4e9901	MB316648609848	Main account	87972	t	f	f	2026-12-20 06:16:37.162912+00		0	0	\N	\N
7df42abe-7405-4af8-9c02-1a1c4ab68379	6290aed3-3a5e-4131-96c8-55169d1df74e	MB077327875187	Main account	12028	t	f	f	2026-12-20 06:16:37.198365+00		0	0	\N	\N
ad156c90-2ef2-442a-87c5-cb13763f8fe1	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	MB282381280366	Main account	0	t	f	f	2026-12-20 06:16:37.334773+00		0	0	\N	\N
0fc7bbe6-1e95-45df-ad3f-8753b1dda118	44c541c8-ec61-495a-bd58-3aff5fc02db5	MB212166066398	Main account	0	t	f	f	2026-12-20 06:16:37.350156+00		0	0	\N	\N
7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137	44c541c8-ec61-495a-bd58-3aff5fc02db5	MB377334121641	Account	18003	f	f	f	2026-12-20 06:16:37.370143+00	KWD	0	0	\N	\N
81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	MB229484010996	Account	82122	f	f	f	2026-12-20 06:16:37.363261+00	KWD	40000	1	10125	\N
d3309669-19b3-4b66-8115-e4ef810f9b35	42774f05-0da4-4749-8aad-e4e2f04ffb83	MB887049101355	Main account	0	t	f	f	2026-12-20 06:16:37.468554+00		0	0	\N	\N
\.


--
-- Data for Name: activity; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.activity (quarter, shard, attempts, failures, amount_high, amount_low, cash_high, cash_low, currency) FROM stdin;
1997497	3049496522	4	1	0	117028	0	105000	
1997497	560123288169455562	5	0	0	128138	0	100125	KWD
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.api_keys (id, name, permissions, secret_sum, shown_to, previous_sum, previous_shown_to, previous_until, rotations, last_four, revoked, created_by, created_at, expires_at, last_used_at) FROM stdin;
cfe425c6-486d-4ba2-9d5b-ffc94fe7c9e3	Books	transactions.read	\\x0a9d30281fae64b76723a8b9aea06b3e563c357980ce03b0319df76e447c2b66	\N	\N	\N	\N	0	zaqn	f	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	2026-12-20 06:16:37.451042+00	\N	\N
\.


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit_log (id, created_at, action, actor_id, user_id, ip, user_agent, details) FROM stdin;
01a29218-4e29-7760-8ffd-0e66c65a9b5b	2026-12-20 06:16:36.04968+00	USER_CREATED	\N	21fcfa25-baf5-42c9-9a0c-e1185ef9739e		tillbell command line	{"roles":["ADMIN"]}
01a29218-51f4-7833-84b0-e1fc2e0a40b6	2026-12-20 06:16:37.099986+00	LOGIN	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a29218-522f-70cd-98e4-f51a735a4110	2026-12-20 06:16:37.162912+00	USER_REGISTERED	e1c4d073-1cfe-4357-a948-800a4a4e9901	e1c4d073-1cfe-4357-a948-800a4a4e9901	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a29218-5242-796e-85af-d326490fc86b	2026-12-20 06:16:37.185416+00	LOGIN	e1c4d073-1cfe-4357-a948-800a4a4e9901	e1c4d073-1cfe-4357-a948-800a4a4e9901	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a29218-524f-7854-9325-66e071d25d87	2026-12-20 06:16:37.198365+00	USER_REGISTERED	6290aed3-3a5e-4131-96c8-55169d1df74e	6290aed3-3a5e-4131-96c8-55169d1df74e	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a29218-5256-7225-adfd-7a470d6f81db	2026-12-20 06:16:37.204804+00	LOGIN	6290aed3-3a5e-4131-96c8-55169d1df74e	6290aed3-3a5e-4131-96c8-55169d1df74e	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a29218-528c-7616-9d3b-e20ae6cf387d	2026-12-20 06:16:37.260399+00	ROLE_CREATED	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	\N	127.0.0.1	Go-http-client/1.1	{"permissions":["reports.read"],"role":"ANALYST"}
01a29218-5294-7267-b8b2-02043bc31872	2026-12-20 06:16:37.265381+00	ROLES_GRANTED	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	6290aed3-3a5e-4131-96c8-55169d1df74e	127.0.0.1	Go-http-client/1.1	{"roles":["ANALYST"]}
01a29218-529d-7ac9-a917-b07804c23588	2026-12-20 06:16:37.276542+00	USER_FROZEN	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	6290aed3-3a5e-4131-96c8-55169d1df74e	127.0.0.1	Go-http-client/1.1	{"reason":"Admin action"}
01a29218-52a6-7cd9-9ff4-1e5544e10435	2026-12-20 06:16:37.286261+00	TOTP_SETUP_STARTED	e1c4d073-1cfe-4357-a948-800a4a4e9901	e1c4d073-1cfe-4357-a948-800a4a4e9901	127.0.0.1	Go-http-client/1.1	{}
01a29218-52b6-77ba-965d-24283e271a8c	2026-12-20 06:16:37.299368+00	MFA_CHANGED	e1c4d073-1cfe-4357-a948-800a4a4e9901	e1c4d073-1cfe-4357-a948-800a4a4e9901	127.0.0.1	Go-http-client/1.1	{"method":"totp"}
01a29218-52ce-7d64-b224-49cc9c4615e6	2026-12-20 06:16:37.325751+00	LOGIN	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a29218-52d8-741a-9649-f0355ab6fc64	2026-12-20 06:16:37.334773+00	USER_REGISTERED	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a29218-52de-7ef5-8a2a-c41e0259b171	2026-12-20 06:16:37.341661+00	LOGIN	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a29218-52e7-73f3-8695-9ca7b4ced3c3	2026-12-20 06:16:37.350156+00	USER_REGISTERED	44c541c8-ec61-495a-bd58-3aff5fc02db5	44c541c8-ec61-495a-bd58-3aff5fc02db5	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a29218-52ec-7e2f-a8e1-ed22ee6c07c5	2026-12-20 06:16:37.355759+00	LOGIN	44c541c8-ec61-495a-bd58-3aff5fc02db5	44c541c8-ec61-495a-bd58-3aff5fc02db5	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a29218-5331-7304-870f-3cd787f9aa7a	2026-12-20 06:16:37.425197+00	LIMIT_SET	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	127.0.0.1	Go-http-client/1.1	{"currency":"KWD","own":true,"perPayment":"41.500"}
01a29218-5339-769a-b951-a7e46abae6d2	2026-12-20 06:16:37.433432+00	PREFERENCES_CHANGED	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	127.0.0.1	Go-http-client/1.1	{}
01a29218-5346-726f-87af-e7c1a0551373	2026-12-20 06:16:37.443527+00	PASSKEY_ADDED	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	127.0.0.1	Go-http-client/1.1	{"passkeyId":"a1d5af7b-7a8d-4cd2-af6d-44bf87fe2b75"}
01a29218-5350-746a-9142-8569953977fc	2026-12-20 06:16:37.456289+00	API_KEY_CREATED	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	\N	127.0.0.1	Go-http-client/1.1	{"keyId":"cfe425c6-486d-4ba2-9d5b-ffc94fe7c9e3","permissions":["transactions.read"]}
01a29218-5354-7946-9b33-635a24a3fab7	2026-12-20 06:16:37.460608+00	WEBHOOK_CREATED	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	\N	127.0.0.1	Go-http-client/1.1	{"active":true,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:42785","webhookId":"01a29218-5353-7af0-8b4a-9a3c94c64769"}
01a29218-5359-7cbb-a3d2-fd6b5e7ee6b3	2026-12-20 06:16:37.465834+00	WEBHOOK_UPDATED	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	\N	127.0.0.1	Go-http-client/1.1	{"active":false,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:42785","webhookId":"01a29218-5353-7af0-8b4a-9a3c94c64769"}
01a29218-535d-79d0-ac47-d4aaa428fc26	2026-12-20 06:16:37.468554+00	USER_REGISTERED	42774f05-0da4-4749-8aad-e4e2f04ffb83	42774f05-0da4-4749-8aad-e4e2f04ffb83	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a29218-5363-7520-8cff-08b9a0ad94ee	2026-12-20 06:16:37.47409+00	LOGIN	42774f05-0da4-4749-8aad-e4e2f04ffb83	42774f05-0da4-4749-8aad-e4e2f04ffb83	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a29218-536a-7e79-9155-76b5cfe8758a	2026-12-20 06:16:37.482948+00	PUSH_DEVICE_ADDED	42774f05-0da4-4749-8aad-e4e2f04ffb83	42774f05-0da4-4749-8aad-e4e2f04ffb83	127.0.0.1	Go-http-client/1.1	{"deviceId":"92889b42-deba-4fdb-8ce8-44a9a7f2f4de","kind":"web"}
\.


--
-- Data for Name: challenges; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.challenges (id, user_id, purpose, code_sum, tries, app_version, expires_at, terms) FROM stdin;
c07feab7-0078-5de8-af0b-13e28266fad9	e1c4d073-1cfe-4357-a948-800a4a4e9901	activation	\\x8b1df4708fb07a506753f57ea04a6fb9aa43be6ecd8ed732caf238796fbaa47b	0		2026-12-20 06:31:37.162912+00	{}
0016d81d-cda6-59bc-80e0-ad37f4fe020a	6290aed3-3a5e-4131-96c8-55169d1df74e	activation	\\x714d52ed15c84b558a17860215311d401b22188b68f5125e5b600cc87f1be16e	0		2026-12-20 06:31:37.198365+00	{}
ff326264-d014-504c-a42f-8e05b3773ebc	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	activation	\\x8aa48ea976e7985ac2ca61009b9a89b6e71c5bc495bcc3032bf1be59b05943dc	0		2026-12-20 06:31:37.334773+00	{}
d5971ff6-5eff-5056-a21f-2c40745fdab9	44c541c8-ec61-495a-bd58-3aff5fc02db5	activation	\\xf7031aef057d2ee3cdfd24928b3112f11e9e178ca81765fb4c3a8ab2442ec86c	0		2026-12-20 06:31:37.350156+00	{}
6539f387-28b6-5b97-a7e6-52f7b23ca71f	42774f05-0da4-4749-8aad-e4e2f04ffb83	activation	\\x238324ac3b493ab57c03c778bff6c7195131501e13fd44aea21d26ad222d26fd	0		2026-12-20 06:31:37.468554+00	{}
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
01a29218-5230-7f09-910e-31c1e700b467	2026-12-20 06:16:37.168991+00	2026-12-20 06:17:37.172053+00	2026-12-20 06:16:37.178907+00	1	f	sent	activation	ada@example.com		\N	1	mail		e1c4d073-1cfe-4357-a948-800a4a4e9901		0
01a29218-524f-7d70-b208-e8afbfe7f029	2026-12-20 06:16:37.199886+00	2026-12-20 06:17:37.222805+00	2026-12-20 06:16:37.228871+00	1	f	sent	activation	bob@example.com		\N	2	mail		6290aed3-3a5e-4131-96c8-55169d1df74e		0
01a29218-527e-794a-8a12-ac94918a4c9d	2026-12-20 06:16:37.246615+00	2026-12-20 06:17:37.251841+00	2026-12-20 06:16:37.257646+00	1	t	sent	transfer-sent	ada@example.com		\N	3	mail		e1c4d073-1cfe-4357-a948-800a4a4e9901		0
01a29218-527e-796d-a0e4-e21684a0f8e8	2026-12-20 06:16:37.246618+00	2026-12-20 06:17:37.251841+00	2026-12-20 06:16:37.257646+00	1	t	sent	transfer-received	bob@example.com		\N	4	mail		6290aed3-3a5e-4131-96c8-55169d1df74e		0
01a29218-529f-7423-9ca3-7a45aee2c88a	2026-12-20 06:16:37.279276+00	2026-12-20 06:17:37.281723+00	2026-12-20 06:16:37.284618+00	1	f	sent	account-frozen	bob@example.com		\N	5	mail		6290aed3-3a5e-4131-96c8-55169d1df74e		0
01a29218-52b7-78e9-99dc-904c331a6225	2026-12-20 06:16:37.303588+00	2026-12-20 06:17:37.332005+00	2026-12-20 06:16:37.335117+00	1	f	sent	security-alert	ada@example.com		\N	6	mail		e1c4d073-1cfe-4357-a948-800a4a4e9901		0
01a29218-52d9-7204-90e5-16a930fdce72	2026-12-20 06:16:37.337137+00	2026-12-20 06:17:37.382215+00	2026-12-20 06:16:37.387979+00	1	f	sent	activation	cara@example.com		\N	7	mail		cfeadcbb-7e27-4f28-bed4-dc87703dc55e		0
01a29218-52e7-789f-9a93-2c19ed429aff	2026-12-20 06:16:37.35157+00	2026-12-20 06:17:37.382215+00	2026-12-20 06:16:37.387979+00	1	f	sent	activation	shop@example.com		\N	8	mail		44c541c8-ec61-495a-bd58-3aff5fc02db5		0
01a29218-530a-7962-aa6b-8fab22dfe517	2026-12-20 06:16:37.386621+00	2026-12-20 06:17:37.394949+00	2026-12-20 06:16:37.400134+00	1	t	sent	transfer-sent	cara@example.com		\N	9	mail		cfeadcbb-7e27-4f28-bed4-dc87703dc55e		0
01a29218-530a-7989-a16c-39ef4be1e503	2026-12-20 06:16:37.386625+00	2026-12-20 06:17:37.394949+00	2026-12-20 06:16:37.400134+00	1	t	sent	transfer-received	shop@example.com		\N	10	mail		44c541c8-ec61-495a-bd58-3aff5fc02db5		0
01a29218-5348-70e0-a688-182369173d55	2026-12-20 06:16:37.448063+00	2026-12-20 06:17:37.448841+00	2026-12-20 06:16:37.453017+00	1	f	sent	security-alert	cara@example.com		\N	17	mail		cfeadcbb-7e27-4f28-bed4-dc87703dc55e		0
01a29218-535e-7322-bf0c-947ccbae01b3	2026-12-20 06:16:37.47021+00	2026-12-20 06:17:37.499819+00	2026-12-20 06:16:37.504799+00	1	f	sent	activation	ugdx6q7eghqkf@example.com		\N	18	mail		42774f05-0da4-4749-8aad-e4e2f04ffb83		0
01a29218-531f-7a7f-ba69-e5c56c0606d3	2026-12-20 06:16:37.407694+00	2026-12-20 06:17:37.495263+00	2026-12-20 06:16:37.513109+00	1	t	sent	transfer-sent	shop@example.com		\N	11	mail		44c541c8-ec61-495a-bd58-3aff5fc02db5		0
01a29218-531f-7aa7-8e7d-a205b26fa44a	2026-12-20 06:16:37.407698+00	2026-12-20 06:17:37.495263+00	2026-12-20 06:16:37.513109+00	1	t	sent	transfer-received	cara@example.com		\N	12	mail		cfeadcbb-7e27-4f28-bed4-dc87703dc55e		0
01a29218-5325-7e26-bff5-eadd75ee0a2c	2026-12-20 06:16:37.413932+00	2026-12-20 06:17:37.495263+00	2026-12-20 06:16:37.513109+00	1	t	sent	transfer-sent	cara@example.com		\N	13	mail		cfeadcbb-7e27-4f28-bed4-dc87703dc55e		0
01a29218-5325-7e47-a688-57ad534de514	2026-12-20 06:16:37.413936+00	2026-12-20 06:17:37.495263+00	2026-12-20 06:16:37.513109+00	1	t	sent	transfer-received	shop@example.com		\N	14	mail		44c541c8-ec61-495a-bd58-3aff5fc02db5		0
01a29218-5325-7e4f-a87b-4d127ceaf05f	2026-12-20 06:16:37.413938+00	2026-12-20 06:17:37.495263+00	2026-12-20 06:16:37.513109+00	1	t	sent	transfer-sent	cara@example.com		\N	15	mail		cfeadcbb-7e27-4f28-bed4-dc87703dc55e		0
01a29218-5325-7e56-9d5c-95f00cb14186	2026-12-20 06:16:37.41394+00	2026-12-20 06:17:37.495263+00	2026-12-20 06:16:37.513109+00	1	t	sent	transfer-received	shop@example.com		\N	16	mail		44c541c8-ec61-495a-bd58-3aff5fc02db5		0
\.


--
-- Data for Name: devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.devices (user_id, fingerprint, last_seen_at) FROM stdin;
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 06:16:37.185416+00
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 06:16:37.185416+00
6290aed3-3a5e-4131-96c8-55169d1df74e	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 06:16:37.204804+00
6290aed3-3a5e-4131-96c8-55169d1df74e	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 06:16:37.204804+00
21fcfa25-baf5-42c9-9a0c-e1185ef9739e	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 06:16:37.325751+00
21fcfa25-baf5-42c9-9a0c-e1185ef9739e	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 06:16:37.325751+00
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 06:16:37.341661+00
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 06:16:37.341661+00
44c541c8-ec61-495a-bd58-3aff5fc02db5	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 06:16:37.355759+00
44c541c8-ec61-495a-bd58-3aff5fc02db5	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 06:16:37.355759+00
42774f05-0da4-4749-8aad-e4e2f04ffb83	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 06:16:37.47409+00
42774f05-0da4-4749-8aad-e4e2f04ffb83	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 06:16:37.47409+00
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.entries (transaction_id, account_id, amount, balance_after) FROM stdin;
01a29218-5262-743c-bea5-bc07dbff97d2	00000000-0000-0000-0000-000000000000	-100000	\N
01a29218-5262-743c-bea5-bc07dbff97d2	421e228b-a995-4a7a-88c8-897b53f2fe98	100000	100000
01a29218-526e-7220-a9ba-bc07c1c23f64	00000000-0000-0000-0000-000000000000	-5000	\N
01a29218-526e-7220-a9ba-bc07c1c23f64	917888a8-dfad-4354-be8d-8eed94f35843	5000	5000
01a29218-527e-7710-b173-bc08939f45f2	421e228b-a995-4a7a-88c8-897b53f2fe98	-12028	87972
01a29218-527e-7710-b173-bc08939f45f2	7df42abe-7405-4af8-9c02-1a1c4ab68379	12028	12028
01a29218-52f3-7414-978f-bc1066c5b342	00000000-0000-0000-0000-000000000000	-100125	\N
01a29218-52f3-7414-978f-bc1066c5b342	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	100125	100125
01a29218-5308-72f8-98c4-bc115ed69108	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	-20005	80120
01a29218-5308-72f8-98c4-bc115ed69108	7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137	20005	20005
01a29218-531c-7310-9574-bc12ce97971f	7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137	-5005	15000
01a29218-531c-7310-9574-bc12ce97971f	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	5005	85125
01a29218-5325-7ac8-a6d4-bc13f28d076e	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	-1001	84124
01a29218-5325-7ac8-a6d4-bc13f28d076e	7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137	1001	16001
01a29218-5325-7acc-9e95-bc13b50580a5	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	-2002	82122
01a29218-5325-7acc-9e95-bc13b50580a5	7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137	2002	18003
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.facts (name, value) FROM stdin;
currency	EUR
bank	J3NLMGD3VE
\.


--
-- Data for Name: goose_db_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-20 06:16:35.765409
2	1	t	2026-12-20 06:16:35.779683
3	2	t	2026-12-20 06:16:35.846791
4	3	t	2026-12-20 06:16:35.850355
5	4	t	2026-12-20 06:16:35.869477
6	5	t	2026-12-20 06:16:35.892106
7	6	t	2026-12-20 06:16:35.897608
8	7	t	2026-12-20 06:16:35.901464
9	8	t	2026-12-20 06:16:35.903533
10	9	t	2026-12-20 06:16:35.904249
11	10	t	2026-12-20 06:16:35.905093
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
01a29218-52fe-7c3c-96d8-3dd82a93af96	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	44c541c8-ec61-495a-bd58-3aff5fc02db5	7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	30000	20005	2026-12-27 06:16:37.374779+00	2026-12-20 06:16:37.374779+00	f	f	CAPTURED	KWD		order-7	{"basket":"b-7"}	f
01a29218-532b-7711-a56f-7d106d14bdcf	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	44c541c8-ec61-495a-bd58-3aff5fc02db5	7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	40000	0	2026-12-27 06:16:37.419391+00	2026-12-20 06:16:37.419391+00	f	t	PENDING	KWD		order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.idempotency_keys (id, result_id, request_sum, answer) FROM stdin;
c5d79df5-f744-5cf0-90cc-c07e2c225903	01a29218-527e-7710-b173-bc08939f45f2	eef0fa22-e084-d0e7-1ffe-aa155e910888	\N
0aab6cdf-21f5-041d-3bb3-7bf663eaff4e	01a29218-5325-7ae6-822f-5408bf898636	06e9eff3-6a23-4b63-5f71-d9a6bdc4b603	{"batch":true}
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
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	f	t	KWD	41500	\N	\N
\.


--
-- Data for Name: names; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.names (user_id, version, name, created_at) FROM stdin;
21fcfa25-baf5-42c9-9a0c-e1185ef9739e	1	Administrator	2026-12-20 06:16:36.04968+00
e1c4d073-1cfe-4357-a948-800a4a4e9901	1	Ada Nguyễn	2026-12-20 06:16:37.162912+00
6290aed3-3a5e-4131-96c8-55169d1df74e	1	Bob Şahin	2026-12-20 06:16:37.198365+00
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	1	Customer uzszfnooqvtux	2026-12-20 06:16:37.334773+00
44c541c8-ec61-495a-bd58-3aff5fc02db5	1	Customer ucnfedzyc6k73	2026-12-20 06:16:37.350156+00
42774f05-0da4-4749-8aad-e4e2f04ffb83	1	Customer udhkqcg7man5c	2026-12-20 06:16:37.468554+00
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
e1c4d073-1cfe-4357-a948-800a4a4e9901	1	2026-12-20 06:16:37.218271+00	\N	\N	\\x45743cbea5bc07dbff97d2421e228ba9954a7a88c8897b53f2fe9807313030302e303007313030302e303003455552
e1c4d073-1cfe-4357-a948-800a4a4e9901	2	2026-12-20 06:16:37.230136+00	\N	\N	\\x457220a9babc07c1c23f64917888a8dfad4354be8d8eed94f358430535302e30300535302e303003455552000f496e697469616c2062616c616e6365
e1c4d073-1cfe-4357-a948-800a4a4e9901	3	2026-12-20 06:16:37.246452+00	\N	\N	\\x437710b173bc08939f45f2e2ef05a2fa2a034555520a426f6220c59e6168696e0b5469e1bb816e206e68c3a0
6290aed3-3a5e-4131-96c8-55169d1df74e	1	2026-12-20 06:16:37.246452+00	\N	\N	\\x477710b173bc08939f45f2e2ef05e2ef05034555520c416461204e677579e1bb856e0b5469e1bb816e206e68c3a0
6290aed3-3a5e-4131-96c8-55169d1df74e	2	2026-12-20 06:16:37.276542+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T06:16:37.276542Z","seq":2,"notificationId":"6290aed3-3a5e-8131-96c8-000000000002","status":"FROZEN","reason":"Admin action"}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	1	2026-12-20 06:16:37.276542+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T06:16:37.276542Z","seq":1,"notificationId":"ffffffff-ffff-8fff-bfff-000000000001","userId":"6290aed3-3a5e-4131-96c8-55169d1df74e","status":"FROZEN","reason":"Admin action"}	\N
e1c4d073-1cfe-4357-a948-800a4a4e9901	4	2026-12-20 06:16:37.299368+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T06:16:37.299368Z","seq":4,"notificationId":"e1c4d073-1cfe-8357-a948-000000000004","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	2	2026-12-20 06:16:37.299368+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T06:16:37.299368Z","seq":2,"notificationId":"ffffffff-ffff-8fff-bfff-000000000002","userId":"e1c4d073-1cfe-4357-a948-800a4a4e9901","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	1	2026-12-20 06:16:37.363261+00	\N	\N	\\x457414978fbc1066c5b34281cc3a4acd094bc086b37c2ddf687cbe073130302e313235073130302e313235034b5744000f496e697469616c2062616c616e6365
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	2	2026-12-20 06:16:37.374779+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T06:16:37.374779Z","seq":2,"notificationId":"cfeadcbb-7e27-8f28-bed4-000000000002","holdId":"01a29218-52fe-7c3c-96d8-3dd82a93af96","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe","availableBalance":70.125,"direction":"OUT","counterpartyName":"Customer ucnfedzyc6k73","description":""}	\N
44c541c8-ec61-495a-bd58-3aff5fc02db5	1	2026-12-20 06:16:37.374779+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T06:16:37.374779Z","seq":1,"notificationId":"44c541c8-ec61-895a-bd58-000000000001","holdId":"01a29218-52fe-7c3c-96d8-3dd82a93af96","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137","availableBalance":0.000,"direction":"IN","counterpartyName":"Customer uzszfnooqvtux","description":""}	\N
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	3	2026-12-20 06:16:37.38419+00	\N	\N	\\x4872f898c4bc115ed6910881cc3a4acd094bc086b37c2ddf687cbe01a2921852fe7c3c96d83dd82a93af960632302e3030350638302e313230034b574416437573746f6d65722075636e6665647a7963366b37330000076f726465722d37
44c541c8-ec61-495a-bd58-3aff5fc02db5	2	2026-12-20 06:16:37.38419+00	\N	\N	\\x4c72f898c4bc115ed691087697cb3bd2b54f9abbc45f27b95f513701a2921852fe7c3c96d83dd82a93af960632302e3030350632302e303035034b574416437573746f6d657220757a737a666e6f6f71767475780000076f726465722d37
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	4	2026-12-20 06:16:37.38419+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T06:16:37.38419Z","seq":4,"notificationId":"cfeadcbb-7e27-8f28-bed4-000000000004","holdId":"01a29218-52fe-7c3c-96d8-3dd82a93af96","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe","availableBalance":80.120,"direction":"OUT","counterpartyName":"Customer ucnfedzyc6k73","description":""}	\N
44c541c8-ec61-495a-bd58-3aff5fc02db5	3	2026-12-20 06:16:37.38419+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T06:16:37.38419Z","seq":3,"notificationId":"44c541c8-ec61-895a-bd58-000000000003","holdId":"01a29218-52fe-7c3c-96d8-3dd82a93af96","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137","availableBalance":20.005,"direction":"IN","counterpartyName":"Customer uzszfnooqvtux","description":""}	\N
44c541c8-ec61-495a-bd58-3aff5fc02db5	4	2026-12-20 06:16:37.404196+00	\N	\N	\\x6073109574bc12ce97971f7697cb3bd2b54f9abbc45f27b95f513701a29218530872f898c4bc115ed6910805352e3030350631352e303030034b574416437573746f6d657220757a737a666e6f6f7176747578
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	5	2026-12-20 06:16:37.404196+00	\N	\N	\\x6473109574bc12ce97971f81cc3a4acd094bc086b37c2ddf687cbe01a29218530872f898c4bc115ed6910805352e3030350638352e313235034b574416437573746f6d65722075636e6665647a7963366b3733
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	6	2026-12-20 06:16:37.41369+00	\N	\N	\\x507ac8a6d4bc13f28d076e81cc3a4acd094bc086b37c2ddf687cbe01a2921853257ae6822f5408bf89863605312e3030310638342e313234034b574416437573746f6d65722075636e6665647a7963366b37330000076f726465722d37
44c541c8-ec61-495a-bd58-3aff5fc02db5	5	2026-12-20 06:16:37.41369+00	\N	\N	\\x547ac8a6d4bc13f28d076e7697cb3bd2b54f9abbc45f27b95f513701a2921853257ae6822f5408bf89863605312e3030310631362e303031034b574416437573746f6d657220757a737a666e6f6f71767475780000076f726465722d37
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	7	2026-12-20 06:16:37.413691+00	\N	\N	\\x507acc9e95bc13b50580a581cc3a4acd094bc086b37c2ddf687cbe01a2921853257ae6822f5408bf89863605322e3030320638322e313232034b574416437573746f6d65722075636e6665647a7963366b37330000076f726465722d37
44c541c8-ec61-495a-bd58-3aff5fc02db5	6	2026-12-20 06:16:37.413691+00	\N	\N	\\x547acc9e95bc13b50580a57697cb3bd2b54f9abbc45f27b95f513701a2921853257ae6822f5408bf89863605322e3030320631382e303033034b574416437573746f6d657220757a737a666e6f6f71767475780000076f726465722d37
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	8	2026-12-20 06:16:37.419391+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T06:16:37.419391Z","seq":8,"notificationId":"cfeadcbb-7e27-8f28-bed4-000000000008","holdId":"01a29218-532b-7711-a56f-7d106d14bdcf","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe","availableBalance":42.122,"direction":"OUT","counterpartyName":"Customer ucnfedzyc6k73","description":""}	\N
44c541c8-ec61-495a-bd58-3aff5fc02db5	7	2026-12-20 06:16:37.419391+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T06:16:37.419391Z","seq":7,"notificationId":"44c541c8-ec61-895a-bd58-000000000007","holdId":"01a29218-532b-7711-a56f-7d106d14bdcf","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137","availableBalance":18.003,"direction":"IN","counterpartyName":"Customer uzszfnooqvtux","description":""}	\N
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	9	2026-12-20 06:16:37.443527+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T06:16:37.443527Z","seq":9,"notificationId":"cfeadcbb-7e27-8f28-bed4-000000000009","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	3	2026-12-20 06:16:37.443527+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T06:16:37.443527Z","seq":3,"notificationId":"ffffffff-ffff-8fff-bfff-000000000003","userId":"cfeadcbb-7e27-4f28-bed4-dc87703dc55e","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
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
a1d5af7b-7a8d-4cd2-af6d-44bf87fe2b75	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	Passkey	\\x484f4632414c52555a344145464f44414d4f335541414e443657	{"id":"SE9GMkFMUlVaNEFFRk9EQU1PM1VBQU5ENlc=","publicKey":"pQECAyYgASFYIHJPNotmlIMb1d2gzR2y2yVEdLqTVouw2SALsh9+yngqIlggnc7Ly5FunqnpbrjaFI8PB/jpwBxRdz9K0xUJekPCPFI=","attestationType":"none","attestationFormat":"none","flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA=="},"attestation":{}}	f	2026-12-20 06:16:37.443527+00	\N
\.


--
-- Data for Name: push_devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_devices (id, user_id, session_id, kind, name, service, fingerprint, sealed, created_at) FROM stdin;
92889b42-deba-4fdb-8ce8-44a9a7f2f4de	42774f05-0da4-4749-8aad-e4e2f04ffb83	a4822c70-175e-44a0-9baa-d781878494d5	web		127.0.0.1:42785	\\x4f5ab9ed178fc39d7946a0f62e23b4220d3fb9513712bce9243a93391384ee1d	\\xd6fcd1360dd8ac6b2988f0a05e91e63edfd90154e54e9d0f0346fb4b17498e72167c8740dd0858ee5957c82e4a1525e934a7a1b15aa4ada04af6c4a0eb044f0dd3b99487ee5617a025f045abf42b14ef2932eb1f3072d86fa7348feee8e89533bad442dc5f083f0f0d46f079156a4c1c258a9f0527d42e051308ee1bf0c9e7eba5714d9bae18e8924a3ef86becc9781598a1f17aea6267c07a7b4e0cb02089fe9e760028f02c56b83811ef1fe37168b63ef0399528dd1e604a0d29ee97a229f64b09ab359368fb45cc71e4992a19c80e84a6e87844db4bfa0e474c	2026-12-20 06:16:37.481106+00
\.


--
-- Data for Name: push_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_keys (id, sealed) FROM stdin;
00000000-0000-0000-0000-000000000000	\\xd401be06eeae37b07e0da7b84d69236e2b8a0f47df6a0d5464a4420e932b716df24b4f3d31ac623c0a8bbf910d9a66993921b2692acf66d66d37923f
\.


--
-- Data for Name: recovery_codes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.recovery_codes (user_id, code_sum, created_at) FROM stdin;
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\x939ee476d4daef3445d55a6e138d282e75302dda0adc0c019741e04e23ad2518	2026-12-20 06:16:37.30108+00
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\x4c9152252844c5e00afba0b1c6247bd5db16cc0eae070c7c7d4eb5677ad2e4ca	2026-12-20 06:16:37.301777+00
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\xe3cf646f1c90c8e1101d087b7a34d50926f374816ba40fcffd80c78cbad9aba7	2026-12-20 06:16:37.301854+00
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\x501e3c27b3502e793fd27c6f258c5ebcd1403615a7392e67fdfdfd900cc9c700	2026-12-20 06:16:37.301927+00
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\x5b8b65d24d5e59f2c6e3e1d1cae5a64b18e13aa9ed5b0488cf2bcae435025a75	2026-12-20 06:16:37.302064+00
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\x91a3aa41b1954e3da99f4d951fc3e655e77736e5ff8444e26a072d0de7effeab	2026-12-20 06:16:37.302166+00
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\x8320fde00c453e09c4da0e37d1df88ee4e76fd230d7a5c84a72020b4a5975088	2026-12-20 06:16:37.302214+00
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\x61ea2a07ad908adf70c30b71ec42c1380231de23b41c73f7c3d7d7816ed6fb52	2026-12-20 06:16:37.302291+00
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\x82d4d35d9a7bd27c15deb79e66476115d26fa9d34afd780c84404ed52e0c064b	2026-12-20 06:16:37.302338+00
e1c4d073-1cfe-4357-a948-800a4a4e9901	\\xbc839ddcd670e4464e145caab3d5f01860f6ba8c7a162904b724961b158919e0	2026-12-20 06:16:37.302375+00
\.


--
-- Data for Name: roles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.roles (name, permissions, created_at) FROM stdin;
ANALYST	reports.read	2026-12-20 06:16:37.257989+00
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, user_id, ip, user_agent, created_at, last_seen_at, expires_at, generation, rotations, ended_seq) FROM stdin;
7cb091a5-38b4-4fdb-ae72-94841989bc03	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	127.0.0.1	Go-http-client/1.1	2026-12-20 06:16:37.099986+00	2026-12-20 06:16:37.099986+00	2141-01-17 22:16:37.099986+00	0	null	\N
051b050b-1b4f-4c2f-aef9-cbfd3f3928f1	e1c4d073-1cfe-4357-a948-800a4a4e9901	127.0.0.1	Go-http-client/1.1	2026-12-20 06:16:37.185416+00	2026-12-20 06:16:37.185416+00	2141-01-17 22:16:37.185416+00	0	null	\N
964c33d5-d268-4230-93de-c06c1595a2ee	6290aed3-3a5e-4131-96c8-55169d1df74e	127.0.0.1	Go-http-client/1.1	2026-12-20 06:16:37.204804+00	2026-12-20 06:16:37.204804+00	2141-01-17 22:16:37.204804+00	0	null	\N
f364834e-ad44-45b0-9ded-e8a32b5bad0f	21fcfa25-baf5-42c9-9a0c-e1185ef9739e	127.0.0.1	Go-http-client/1.1	2026-12-20 06:16:37.325751+00	2026-12-20 06:16:37.325751+00	2141-01-17 22:16:37.325751+00	0	null	\N
f7b970c2-cbad-4160-9546-d771c293e68a	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	127.0.0.1	Go-http-client/1.1	2026-12-20 06:16:37.341661+00	2026-12-20 06:16:37.341661+00	2141-01-17 22:16:37.341661+00	0	null	\N
4dbf20f2-2a39-4ea6-baca-c7eb79469c99	44c541c8-ec61-495a-bd58-3aff5fc02db5	127.0.0.1	Go-http-client/1.1	2026-12-20 06:16:37.355759+00	2026-12-20 06:16:37.355759+00	2141-01-17 22:16:37.355759+00	0	null	\N
a4822c70-175e-44a0-9baa-d781878494d5	42774f05-0da4-4749-8aad-e4e2f04ffb83	127.0.0.1	Go-http-client/1.1	2026-12-20 06:16:37.47409+00	2026-12-20 06:16:37.47409+00	2141-01-17 22:16:37.47409+00	0	null	\N
\.


--
-- Data for Name: signing_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.signing_keys (id, sealed, created_at) FROM stdin;
05515dc3-5aea-4b7a-9f12-6a5cf3702420	\\x5d7f3daf9c3a31601bfec0d9524a66544fd23e1ccd1602b4cad20bf5dc805254e2f3bbfcf81b0a4a9c49e67cd8b293d0670242cab3daded32d002b897b7566bccd984be4fd5f4e2a77f38eaf06f48035fc4bdc97315328e4e123bbec7110dcb6e0919186bc39b38e713a66d1c88bf94f3381bf947819d3da96224cfa05f96f761bfd80541d868e52742b8a1fb53277bfc0c7030324053bf30056ba84f3815ba40196bf74e0d860ba5aa1e12a2149e2a2cb60485270ecd95b7e4081765fa6ba62354f04b994670c032b397e34fc15729bf5f170a8bfd94cb7485a2a636a0a846efe151f2c3b1a5491ca4c1b5f81b518df0b4eeba73e0e65234da8a52920ef351790cec1ddea85dfa9c1c1d2f16e270d3cf1f1f6c4c880e52fa9a1a05e30a58babee938438bd8d469f06088f096c45863d6616cc130812347005b83fe8f483659b5ec78d5c28bd8cfedb6b921b1b25c80d4fc30d64508afe4ee282239f4418122aae4bdbe870c5bb950de26be2a2337b98bf49deda463e299f556ae9277122577f69d0a53c4c16fb053146418b0a59d5defc80b54bf138e4161faf0d000a3911203f9de3d24460c2acbbe114f42f66d4c38c460b9b058d421835142bd6f867c337f1083b16bcc0be9cf27c57d452abbd1505fbf13fe69e01ec754531162767d61b695b9c52eb3adad38efe3253270df2e1541f0f347b6eeeb4e46fa17d29b825203590b3d66e67264016900907c362822ae7420a1b61e095a2bde712b0f4ff46b91727a96c1dc72a62235179c6cfd95df4459bd18e30ec9bf982565db527d76f7fb58f5582b8114a286d1d8f8593fa5013d078a91d9f7df1ea2584f1048527af71afcfe3ad3fb93af43bc4ed4fdcab5e1a339e792a51ffb91261b869e3863fc8c699d813f783248e616053ad6d2b814d8ef8861b36c309894cc979b1921715f4f7a42cc826d9d8fbe23035e0496ca543f11541fdc7a838dda78b0c0075dd9832da3a546b7a0c412b8bbe6c72a9746623ecfaefc59764a847e76d2e63dfc734872596d93ed4e7571a8c677d2df4630b3d2ddb9c443bbb9482d2fb6284bbc3a34a62365cb2593da627d402da299d76b145cef683882afe903eef5e425cf695c5e76d4e4cd547ad6ecab832854bbb1635947c10dd2b18b9737f9114ac4124b53d416c2244428a93ca3937c142134f0770a14ef013085a1a4f97194f59fc0af1228fae7499066ffcc889ef747571663c664d3aa127e311a7d952de2fd4d4e39101c3c876914dea5dfdbd4cde560ea4526b2f083f583306450699c1ddd460e51e76e7ca4ecb0141d3cfbd07e9097fe40d4a5d5c9769aabfed50f7b38e9aa2314cff8e93b4f31819dde8cfe74a8a3b4808ca8813c16d1167e5452e0e0367d5c1b51a114630b15a5ad92e6a978e67b1355d94613b6fa1e7dd2e3b1dd537dce27295ef4d64308f216e59df134f47bd76e8bb973e89ac915bcf797b2cf1306a2eeeca975273bce1af12c63cc502be1b7ad81892eeebf17a3938e387c4d5e0c14bf6d1c9a0c8495a3a15734a8c637d49c9d7bfe6f0226428ab1d91cd34e9708f4657a29f96e48bdbfedd48fb6db83601f69a6c8874265ed4c4f83e118965294176da4a8ff6041549f906540266104f8c54ad2e9f4088274e2a141df5f2a78d3778d7f1341d9956e0f30177142ac6e93f00885fe101276e62fe945a727f6fd7c8b5bbdff46756a8014a	2026-12-20 06:16:35.973673+00
\.


--
-- Data for Name: streams; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.streams (id, seq, access, pruned, read_seq, clock, history, preferences, has_devices, mailed_payments, mailed_alerts, mail_window, revision) FROM stdin;
ffffffff-fffe-8fff-bfff-ffffffffffff	0	0	0	0	0	0		f	0	0	0	0
44c541c8-ec61-495a-bd58-3aff5fc02db5	7	0	0	0	1797747397413691	4		f	4	0	1797833797	7549157103805130
ffffffff-ffff-8fff-bfff-ffffffffffff	3	0	0	0	0	0		f	0	0	0	0
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	9	0	0	0	1797747397413691	5	{"moneyIn":{"email":true,"push":true},"moneyOut":{"email":true,"push":true},"balanceAlerts":{"email":true,"push":true},"announcements":{"email":false,"push":true},"hideAmounts":true,"tz":"Asia/Kuwait"}	f	4	1	1797833797	6147834917731668
21fcfa25-baf5-42c9-9a0c-e1185ef9739e	0	0	0	0	0	0		f	0	0	0	4304486989278088
cfe425c6-486d-4ba2-9d5b-ffc94fe7c9e3	0	0	0	0	0	0		f	0	0	0	0
6290aed3-3a5e-4131-96c8-55169d1df74e	2	1	0	0	1797747397246452	1		f	1	0	1797833797	103981847117326
e1c4d073-1cfe-4357-a948-800a4a4e9901	4	0	0	0	1797747397253290	4		f	1	1	1797833797	172902371629290
42774f05-0da4-4749-8aad-e4e2f04ffb83	0	0	0	0	0	0		t	0	0	0	1816614019806012
\.


--
-- Data for Name: throttles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.throttles (id, hits, expires_at) FROM stdin;
\\xb7641b4343302549dd209883f3fe88f822bb682bb94a6bd77b369e4f300408e6	1	2026-12-20 06:31:37.162912+00
\\x9efa873323d15427c5e45190100082d009b0ddcc4029bcf625990e23b522d017	1	2026-12-20 06:31:37.198365+00
\\xb6e7cbae451e2ef2b31983cb4906b2983a56064d62e03ba997d1169654eac3c4	1	2026-12-20 06:31:37.334773+00
\\xe5192da94fb2bc69a057c87b64f39ef514cbaaf2408532bf332137fc44810157	1	2026-12-20 06:31:37.350156+00
\\xafb63c2db608fd69c41170f21e3cacbd8256e675e54ae44b63249bc3b587bd1a	1	2026-12-20 06:31:37.468554+00
\.


--
-- Data for Name: transaction_details; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_details (transaction_id, hold_id, batch_id, refund_of, refund_total, author_id, by_staff, reference, metadata, confirmed) FROM stdin;
01a29218-5308-72f8-98c4-bc115ed69108	01a29218-52fe-7c3c-96d8-3dd82a93af96	\N	\N	0	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	f	order-7	{"basket":"b-7"}	f
01a29218-531c-7310-9574-bc12ce97971f	\N	\N	01a29218-5308-72f8-98c4-bc115ed69108	5005	44c541c8-ec61-495a-bd58-3aff5fc02db5	f			f
01a29218-5325-7ac8-a6d4-bc13f28d076e	\N	01a29218-5325-7ae6-822f-5408bf898636	\N	0	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	f	order-7	{"basket":"b-7"}	f
01a29218-5325-7acc-9e95-bc13b50580a5	\N	01a29218-5325-7ae6-822f-5408bf898636	\N	0	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	f	order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: transaction_tags; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_tags (tag, transaction_id) FROM stdin;
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a29218-5308-72f8-98c4-bc115ed69108
a710409a-29ee-f166-1daa-973d8c0b0b39	01a29218-5308-72f8-98c4-bc115ed69108
dc36214e-d532-e698-7d8b-856ab40f4570	01a29218-5308-72f8-98c4-bc115ed69108
c324558b-2db6-7dfd-2c09-a45ad854cfbd	01a29218-5308-72f8-98c4-bc115ed69108
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a29218-5308-72f8-98c4-bc115ed69108
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a29218-5325-7ac8-a6d4-bc13f28d076e
a710409a-29ee-f166-1daa-973d8c0b0b39	01a29218-5325-7ac8-a6d4-bc13f28d076e
dc36214e-d532-e698-7d8b-856ab40f4570	01a29218-5325-7ac8-a6d4-bc13f28d076e
c324558b-2db6-7dfd-2c09-a45ad854cfbd	01a29218-5325-7ac8-a6d4-bc13f28d076e
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a29218-5325-7ac8-a6d4-bc13f28d076e
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a29218-5325-7acc-9e95-bc13b50580a5
a710409a-29ee-f166-1daa-973d8c0b0b39	01a29218-5325-7acc-9e95-bc13b50580a5
dc36214e-d532-e698-7d8b-856ab40f4570	01a29218-5325-7acc-9e95-bc13b50580a5
c324558b-2db6-7dfd-2c09-a45ad854cfbd	01a29218-5325-7acc-9e95-bc13b50580a5
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a29218-5325-7acc-9e95-bc13b50580a5
\.


--
-- Data for Name: transactions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transactions (id, user_id, payee_id, from_account_id, to_account_id, amount, from_name_version, to_name_version, type, failure_code, description) FROM stdin;
01a29218-5262-743c-bea5-bc07dbff97d2	e1c4d073-1cfe-4357-a948-800a4a4e9901	\N	\N	421e228b-a995-4a7a-88c8-897b53f2fe98	100000	0	1	DEPOSIT		
01a29218-526e-7220-a9ba-bc07c1c23f64	e1c4d073-1cfe-4357-a948-800a4a4e9901	\N	\N	917888a8-dfad-4354-be8d-8eed94f35843	5000	0	1	DEPOSIT		Initial balance
01a29218-527e-7710-b173-bc08939f45f2	e1c4d073-1cfe-4357-a948-800a4a4e9901	6290aed3-3a5e-4131-96c8-55169d1df74e	421e228b-a995-4a7a-88c8-897b53f2fe98	7df42abe-7405-4af8-9c02-1a1c4ab68379	12028	1	1	TRANSFER		Tiền nhà
01a29218-5285-7488-8c58-bc0959be0ca1	e1c4d073-1cfe-4357-a948-800a4a4e9901	\N	421e228b-a995-4a7a-88c8-897b53f2fe98	\N	500000	1	0	WITHDRAW	INSUFFICIENT_BALANCE	
01a29218-52f3-7414-978f-bc1066c5b342	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	\N	\N	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	100125	0	1	DEPOSIT		Initial balance
01a29218-5308-72f8-98c4-bc115ed69108	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	44c541c8-ec61-495a-bd58-3aff5fc02db5	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137	20005	1	1	TRANSFER		
01a29218-531c-7310-9574-bc12ce97971f	44c541c8-ec61-495a-bd58-3aff5fc02db5	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	5005	1	1	TRANSFER		
01a29218-5325-7ac8-a6d4-bc13f28d076e	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	44c541c8-ec61-495a-bd58-3aff5fc02db5	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137	1001	1	1	TRANSFER		
01a29218-5325-7acc-9e95-bc13b50580a5	cfeadcbb-7e27-4f28-bed4-dc87703dc55e	44c541c8-ec61-495a-bd58-3aff5fc02db5	81cc3a4a-cd09-4bc0-86b3-7c2ddf687cbe	7697cb3b-d2b5-4f9a-bbc4-5f27b95f5137	2002	1	1	TRANSFER		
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
6290aed3-3a5e-4131-96c8-55169d1df74e	bob@example.com			Bob Şahin			Bob Şahin	bob sahin	bob@example.com bob sahin	1	ANALYST,USER	{}		$2a$04$5h3TqeZcpm7t7n6o3YTwSubBKg7Xl.jb6pw8TUwQevNLCK75KC.zW	f	t	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 06:16:37.204804+00	2026-12-20 06:16:37.198365+00	2026-12-20 06:16:37.276542+00	
e1c4d073-1cfe-4357-a948-800a4a4e9901	ada@example.com			Ada Nguyễn			Ada Nguyễn	ada nguyen	ada@example.com ada nguyen	1	USER	{}		$2a$04$4fTl4J8IFTzpRsizBHalAOrQXHv7d2U3yKZmS1iiz3Lv61u6qRjGS	f	f	f	f	t	f	f	totp	\\x4028422db0d5913c645ce6de7d9639fe05928a75d51f0458fa4c378d094cb2aec9200aa1976e101912aac0f6883e9dc0ebbd2349b733528760bb9eb0	\N	59924913	\N	\N		2026-12-20 06:16:37.185416+00	2026-12-20 06:16:37.162912+00	2026-12-20 06:16:37.299368+00	
44c541c8-ec61-495a-bd58-3aff5fc02db5	shop@example.com			Customer ucnfedzyc6k73			Customer ucnfedzyc6k73	customer ucnfedzyc6k73	shop@example.com customer ucnfedzyc6k73	1	USER	{}		$2a$04$YQ0iQoAQhzUBQLDrOGYRhepr/XFj00Z6zWJXzKzx3WpvFniudryTe	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 06:16:37.355759+00	2026-12-20 06:16:37.350156+00	2026-12-20 06:16:37.350156+00	
cfeadcbb-7e27-4f28-bed4-dc87703dc55e	cara@example.com			Customer uzszfnooqvtux			Customer uzszfnooqvtux	customer uzszfnooqvtux	cara@example.com customer uzszfnooqvtux	1	USER	{}		$2a$04$jBkECgH7hCCSPU11co0FTeuTzcmCQbOUpxNiFf4V7KhVh8L0UgBfK	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 06:16:37.341661+00	2026-12-20 06:16:37.334773+00	2026-12-20 06:16:37.438302+00	
21fcfa25-baf5-42c9-9a0c-e1185ef9739e	admin@example.com			Administrator			Administrator	administrator	admin@example.com administrator	1	ADMIN	{}		$2a$04$JTGi416OD67dQLM8KP/Fe.Sh0xihNJU6YTGwCOQBgcnk7PIhuUCCi	f	f	f	t	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 06:16:37.325751+00	2026-12-20 06:16:36.04968+00	2026-12-20 06:16:37.452921+00	
42774f05-0da4-4749-8aad-e4e2f04ffb83	ugdx6q7eghqkf@example.com			Customer udhkqcg7man5c			Customer udhkqcg7man5c	customer udhkqcg7man5c	ugdx6q7eghqkf@example.com customer udhkqcg7man5c	1	USER	{}		$2a$04$SjfW4g0YbKBLANYRQENmDeRzkRSYvHqWuF2ZdMFLUEw/3GKu37jyW	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 06:16:37.47409+00	2026-12-20 06:16:37.468554+00	2026-12-20 06:16:37.468554+00	
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.webhooks (id, url, events, description, active, off_reason, failing_since, sealed, created_at) FROM stdin;
01a29218-5353-7af0-8b4a-9a3c94c64769	http://127.0.0.1:42785	transaction.created,hold.updated,balance.alert,account.status,security.alert,user.registered,user.invite.created,user.invite.accepted		f		\N	\\x7e9c1657fcc764c6b149d5d1699d04320c9bab6ad61d9086115411458f7120c0bd274f8abe42fa7f2b4cd18ded6918ccf227f9b58937730f3371e37cf3bb116159e48ca2e238356a013b38fa8d12a3162b156a1b	2026-12-20 06:16:37.459717+00
\.


--
-- Name: delivery_positions; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.delivery_positions', 18, true);


--
-- Name: goose_db_version_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.goose_db_version_id_seq', 11, true);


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
-- Name: sessions session_ended; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER session_ended AFTER UPDATE OF ended_seq ON public.sessions FOR EACH ROW WHEN ((old.ended_seq IS DISTINCT FROM new.ended_seq)) EXECUTE FUNCTION public.revise_user();


--
-- Name: sessions session_removed; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER session_removed AFTER DELETE ON public.sessions FOR EACH ROW WHEN (((old.ended_seq IS NULL) AND (old.expires_at > now()))) EXECUTE FUNCTION public.revise_user();


--
-- Name: users user_changed; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER user_changed AFTER UPDATE ON public.users FOR EACH ROW EXECUTE FUNCTION public.revise_user();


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


