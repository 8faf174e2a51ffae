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
    revision bigint DEFAULT 0 NOT NULL,
    run_end bigint DEFAULT 0 NOT NULL,
    unstored bigint DEFAULT 0 NOT NULL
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
893b5282-7df0-40ee-a109-d1a40b7779ed	37c5ba00-eb69-4561-852b-5647e0a6449d	MB301982869029	Main account	0	t	f	f	2026-12-20 09:11:49.990635+00		0	0	\N	\N
27ca518c-7418-4611-b47d-a5bad7116e57	e667ec86-7f86-4978-8d19-0cb19f473dad	MB684542605710	Savings	5000	f	f	f	2026-12-20 09:11:51.052563+00		0	0	\N	\N
3022d4fb-a856-450e-a817-894ac88c9a3d	e667ec86-7f86-4978-8d19-0cb19f473dad	MB934692948761	Main account	87972	t	f	f	2026-12-20 09:11:50.963471+00		0	0	\N	\N
07a1df15-5ed0-488d-b473-b20550ed7509	d9f738da-52e2-4410-9ba2-7c3bd2628e3c	MB182600064822	Main account	12028	t	f	f	2026-12-20 09:11:51.02018+00		0	0	\N	\N
67d80619-b598-4819-94bb-2d02071200a2	3d427392-128a-4194-9179-5a5dea951e2e	MB450087435021	Main account	0	t	f	f	2026-12-20 09:11:51.148354+00		0	0	\N	\N
dc1c21dc-120e-43ca-a645-28bad146756d	d9409da0-5709-40fe-acfb-65d0f6dc66dd	MB079517856118	Main account	0	t	f	f	2026-12-20 09:11:51.165804+00		0	0	\N	\N
7d91a078-68e6-4316-89c4-8e07fa93a16c	d9409da0-5709-40fe-acfb-65d0f6dc66dd	MB930897955002	Account	18003	f	f	f	2026-12-20 09:11:51.187546+00	KWD	0	0	\N	\N
45c9e4c1-580f-48a8-8074-67198c2b20e2	3d427392-128a-4194-9179-5a5dea951e2e	MB321016120918	Account	82122	f	f	f	2026-12-20 09:11:51.179791+00	KWD	40000	1	10125	\N
857887e2-f74f-4940-bc91-49b06a456775	d7b6e757-d52d-41a1-8d09-b68e5fd5083e	MB773042760896	Main account	0	t	f	f	2026-12-20 09:11:51.272695+00		0	0	\N	\N
\.


--
-- Data for Name: activity; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.activity (quarter, shard, attempts, failures, amount_high, amount_low, cash_high, cash_low, currency) FROM stdin;
1997508	1829321993	4	1	0	117028	0	105000	
1997508	560123286949281033	5	0	0	128138	0	100125	KWD
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.api_keys (id, name, permissions, secret_sum, shown_to, previous_sum, previous_shown_to, previous_until, rotations, last_four, revoked, created_by, created_at, expires_at, last_used_at) FROM stdin;
e3f3978a-1e51-49dd-8f1a-c6af3c1ef908	Books	transactions.read	\\x096d273bcc6de4ff16992a22a4118260b4d9405c9c8abfbdfa83c5c392fd368f	\N	\N	\N	\N	0	grr5	f	37c5ba00-eb69-4561-852b-5647e0a6449d	2026-12-20 09:11:51.254102+00	\N	\N
\.


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit_log (id, created_at, action, actor_id, user_id, ip, user_agent, details) FROM stdin;
01a292b8-bc15-7eaa-9530-4d57f53c4652	2026-12-20 09:11:49.990635+00	USER_CREATED	\N	37c5ba00-eb69-4561-852b-5647e0a6449d		tillbell command line	{"roles":["ADMIN"]}
01a292b8-bf6d-72cb-88e5-c8ccb31d6569	2026-12-20 09:11:50.857775+00	LOGIN	37c5ba00-eb69-4561-852b-5647e0a6449d	37c5ba00-eb69-4561-852b-5647e0a6449d	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292b8-bfbf-7c2b-baa4-c30a275cecf7	2026-12-20 09:11:50.963471+00	USER_REGISTERED	e667ec86-7f86-4978-8d19-0cb19f473dad	e667ec86-7f86-4978-8d19-0cb19f473dad	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a292b8-bfda-7955-a12a-5971c3772477	2026-12-20 09:11:50.998627+00	LOGIN	e667ec86-7f86-4978-8d19-0cb19f473dad	e667ec86-7f86-4978-8d19-0cb19f473dad	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292b8-bfed-7ab8-9e6b-925c998c76fc	2026-12-20 09:11:51.02018+00	USER_REGISTERED	d9f738da-52e2-4410-9ba2-7c3bd2628e3c	d9f738da-52e2-4410-9ba2-7c3bd2628e3c	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a292b8-bff3-787a-9ff7-a95988e9285c	2026-12-20 09:11:51.026522+00	LOGIN	d9f738da-52e2-4410-9ba2-7c3bd2628e3c	d9f738da-52e2-4410-9ba2-7c3bd2628e3c	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292b8-c024-77fb-95a7-0225577bce7c	2026-12-20 09:11:51.076523+00	ROLE_CREATED	37c5ba00-eb69-4561-852b-5647e0a6449d	\N	127.0.0.1	Go-http-client/1.1	{"permissions":["reports.read"],"role":"ANALYST"}
01a292b8-c029-7c9b-a0c7-249676974d9b	2026-12-20 09:11:51.080026+00	ROLES_GRANTED	37c5ba00-eb69-4561-852b-5647e0a6449d	d9f738da-52e2-4410-9ba2-7c3bd2628e3c	127.0.0.1	Go-http-client/1.1	{"roles":["ANALYST"]}
01a292b8-c031-7daa-a1e7-5121a3cc5abb	2026-12-20 09:11:51.088714+00	USER_FROZEN	37c5ba00-eb69-4561-852b-5647e0a6449d	d9f738da-52e2-4410-9ba2-7c3bd2628e3c	127.0.0.1	Go-http-client/1.1	{"reason":"Admin action"}
01a292b8-c03a-72ac-84e9-d637dcbfcf1a	2026-12-20 09:11:51.097298+00	TOTP_SETUP_STARTED	e667ec86-7f86-4978-8d19-0cb19f473dad	e667ec86-7f86-4978-8d19-0cb19f473dad	127.0.0.1	Go-http-client/1.1	{}
01a292b8-c049-72de-932f-3588db6366c3	2026-12-20 09:11:51.110233+00	MFA_CHANGED	e667ec86-7f86-4978-8d19-0cb19f473dad	e667ec86-7f86-4978-8d19-0cb19f473dad	127.0.0.1	Go-http-client/1.1	{"method":"totp"}
01a292b8-c063-74d2-93eb-1d578d028088	2026-12-20 09:11:51.138549+00	LOGIN	37c5ba00-eb69-4561-852b-5647e0a6449d	37c5ba00-eb69-4561-852b-5647e0a6449d	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292b8-c06f-7c72-a800-87d74018abf7	2026-12-20 09:11:51.148354+00	USER_REGISTERED	3d427392-128a-4194-9179-5a5dea951e2e	3d427392-128a-4194-9179-5a5dea951e2e	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a292b8-c077-71f5-93e7-394c00756d7b	2026-12-20 09:11:51.157967+00	LOGIN	3d427392-128a-4194-9179-5a5dea951e2e	3d427392-128a-4194-9179-5a5dea951e2e	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292b8-c07e-786d-9473-f4a2833aedf5	2026-12-20 09:11:51.165804+00	USER_REGISTERED	d9409da0-5709-40fe-acfb-65d0f6dc66dd	d9409da0-5709-40fe-acfb-65d0f6dc66dd	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a292b8-c083-7797-9093-5b32cd5db4bc	2026-12-20 09:11:51.170434+00	LOGIN	d9409da0-5709-40fe-acfb-65d0f6dc66dd	d9409da0-5709-40fe-acfb-65d0f6dc66dd	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292b8-c0c0-7950-9970-cd859668f9ef	2026-12-20 09:11:51.23261+00	LIMIT_SET	3d427392-128a-4194-9179-5a5dea951e2e	3d427392-128a-4194-9179-5a5dea951e2e	127.0.0.1	Go-http-client/1.1	{"currency":"KWD","own":true,"perPayment":"41.500"}
01a292b8-c0c7-77c9-b5e0-1223e6e89859	2026-12-20 09:11:51.23951+00	PREFERENCES_CHANGED	3d427392-128a-4194-9179-5a5dea951e2e	3d427392-128a-4194-9179-5a5dea951e2e	127.0.0.1	Go-http-client/1.1	{}
01a292b8-c0d2-78a3-8352-614bc8b5b262	2026-12-20 09:11:51.248646+00	PASSKEY_ADDED	3d427392-128a-4194-9179-5a5dea951e2e	3d427392-128a-4194-9179-5a5dea951e2e	127.0.0.1	Go-http-client/1.1	{"passkeyId":"0725da40-550c-4597-9fe4-eb4775077d57"}
01a292b8-c0dc-7df8-831a-1fac667252b8	2026-12-20 09:11:51.260915+00	API_KEY_CREATED	37c5ba00-eb69-4561-852b-5647e0a6449d	\N	127.0.0.1	Go-http-client/1.1	{"keyId":"e3f3978a-1e51-49dd-8f1a-c6af3c1ef908","permissions":["transactions.read"]}
01a292b8-c0e1-707b-b0c5-675e309a61e5	2026-12-20 09:11:51.265031+00	WEBHOOK_CREATED	37c5ba00-eb69-4561-852b-5647e0a6449d	\N	127.0.0.1	Go-http-client/1.1	{"active":true,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:43747","webhookId":"01a292b8-c0e0-710b-922f-ba86c9b26b37"}
01a292b8-c0e5-7694-ba79-54f324819efc	2026-12-20 09:11:51.269431+00	WEBHOOK_UPDATED	37c5ba00-eb69-4561-852b-5647e0a6449d	\N	127.0.0.1	Go-http-client/1.1	{"active":false,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:43747","webhookId":"01a292b8-c0e0-710b-922f-ba86c9b26b37"}
01a292b8-c0e9-7bfd-8852-a551091289e4	2026-12-20 09:11:51.272695+00	USER_REGISTERED	d7b6e757-d52d-41a1-8d09-b68e5fd5083e	d7b6e757-d52d-41a1-8d09-b68e5fd5083e	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a292b8-c0ef-7082-bbc9-c912eafd6ba2	2026-12-20 09:11:51.277774+00	LOGIN	d7b6e757-d52d-41a1-8d09-b68e5fd5083e	d7b6e757-d52d-41a1-8d09-b68e5fd5083e	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292b8-c0f6-7573-be58-fa5b40c8daa7	2026-12-20 09:11:51.286357+00	PUSH_DEVICE_ADDED	d7b6e757-d52d-41a1-8d09-b68e5fd5083e	d7b6e757-d52d-41a1-8d09-b68e5fd5083e	127.0.0.1	Go-http-client/1.1	{"deviceId":"9d57c9bf-e4ac-4dd0-8870-c308726fc1ad","kind":"web"}
\.


--
-- Data for Name: challenges; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.challenges (id, user_id, purpose, code_sum, tries, app_version, expires_at, terms) FROM stdin;
6a9cd131-7eb5-5df3-aacf-e7f64043f5f7	e667ec86-7f86-4978-8d19-0cb19f473dad	activation	\\x48f1cfbb661ba0b447fe3b6b98d56cf5d7d8346bcddb4aba1ceed7679099a8d1	0		2026-12-20 09:26:50.963471+00	{}
4428ec6b-ae15-5bf5-a92f-d4a04f640f38	d9f738da-52e2-4410-9ba2-7c3bd2628e3c	activation	\\x2a051caf0f5e8f3eae2e33d3e81e8f480362c441780480c3773db4ee2bbdc92b	0		2026-12-20 09:26:51.02018+00	{}
ca4605e4-cd0b-509c-bc9a-8f64ff7cb544	3d427392-128a-4194-9179-5a5dea951e2e	activation	\\x4b7ac2984c8177a3047d3b2bd7bf22505853dae7748d736972f399bad788b141	0		2026-12-20 09:26:51.148354+00	{}
e54a0f66-95f0-50a0-af97-7acb514a5c4e	d9409da0-5709-40fe-acfb-65d0f6dc66dd	activation	\\xf39c3725451067ba959e33e55c1c1ca57b32ee1d3fe26a5fa8a9366dd341f185	0		2026-12-20 09:26:51.165804+00	{}
a52b1c38-ac2a-5b11-b40d-ed35d625f077	d7b6e757-d52d-41a1-8d09-b68e5fd5083e	activation	\\xca0a8cc72093ba1fd50daa18935a1c0fc87d84ec273341dea73548a7f4fef18f	0		2026-12-20 09:26:51.272695+00	{}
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
01a292b8-bfc2-7776-b77f-af5dda676a42	2026-12-20 09:11:50.978495+00	2026-12-20 09:12:50.983799+00	2026-12-20 09:11:50.992807+00	1	f	sent	activation	ada@example.com		\N	1	mail		e667ec86-7f86-4978-8d19-0cb19f473dad		0
01a292b8-bfee-718f-af0d-d2a6c56ba354	2026-12-20 09:11:51.022107+00	2026-12-20 09:12:51.034018+00	2026-12-20 09:11:51.039758+00	1	f	sent	activation	bob@example.com		\N	2	mail		d9f738da-52e2-4410-9ba2-7c3bd2628e3c		0
01a292b8-c013-75f2-b7f9-8c2d28a3d4b7	2026-12-20 09:11:51.059395+00	2026-12-20 09:12:51.063652+00	2026-12-20 09:11:51.07297+00	1	t	sent	transfer-sent	ada@example.com		\N	3	mail		e667ec86-7f86-4978-8d19-0cb19f473dad		0
01a292b8-c013-7616-b900-392e8eb698ff	2026-12-20 09:11:51.059399+00	2026-12-20 09:12:51.063652+00	2026-12-20 09:11:51.07297+00	1	t	sent	transfer-received	bob@example.com		\N	4	mail		d9f738da-52e2-4410-9ba2-7c3bd2628e3c		0
01a292b8-c033-78d5-8167-ec6774b9778c	2026-12-20 09:11:51.091583+00	2026-12-20 09:12:51.093742+00	2026-12-20 09:11:51.098819+00	1	f	sent	account-frozen	bob@example.com		\N	5	mail		d9f738da-52e2-4410-9ba2-7c3bd2628e3c		0
01a292b8-c04b-709c-9460-f994cd88956b	2026-12-20 09:11:51.115046+00	2026-12-20 09:12:51.143984+00	2026-12-20 09:11:51.149301+00	1	f	sent	security-alert	ada@example.com		\N	6	mail		e667ec86-7f86-4978-8d19-0cb19f473dad		0
01a292b8-c071-715b-bfa4-ce04519d2365	2026-12-20 09:11:51.153093+00	2026-12-20 09:12:51.194271+00	2026-12-20 09:11:51.20077+00	1	f	sent	activation	cara@example.com		\N	7	mail		3d427392-128a-4194-9179-5a5dea951e2e		0
01a292b8-c07e-7f0e-be1d-5a8f4b71cbe6	2026-12-20 09:11:51.166991+00	2026-12-20 09:12:51.194271+00	2026-12-20 09:11:51.20077+00	1	f	sent	activation	shop@example.com		\N	8	mail		d9409da0-5709-40fe-acfb-65d0f6dc66dd		0
01a292b8-c0a1-78bc-af56-e15bee639548	2026-12-20 09:11:51.201578+00	2026-12-20 09:12:51.207954+00	2026-12-20 09:11:51.21577+00	1	t	sent	transfer-sent	cara@example.com		\N	9	mail		3d427392-128a-4194-9179-5a5dea951e2e		0
01a292b8-c0a1-78de-a761-2c6bbb8ea875	2026-12-20 09:11:51.201581+00	2026-12-20 09:12:51.207954+00	2026-12-20 09:11:51.21577+00	1	t	sent	transfer-received	shop@example.com		\N	10	mail		d9409da0-5709-40fe-acfb-65d0f6dc66dd		0
01a292b8-c0d4-721b-8d2a-504692db4d04	2026-12-20 09:11:51.252144+00	2026-12-20 09:12:51.253206+00	2026-12-20 09:11:51.258256+00	1	f	sent	security-alert	cara@example.com		\N	17	mail		3d427392-128a-4194-9179-5a5dea951e2e		0
01a292b8-c0ea-718c-b139-acbd8ee6a891	2026-12-20 09:11:51.274107+00	2026-12-20 09:12:51.303399+00	2026-12-20 09:11:51.306143+00	1	f	sent	activation	uj6klhlu443lh@example.com		\N	18	mail		d7b6e757-d52d-41a1-8d09-b68e5fd5083e		0
01a292b8-c0b3-7338-9aec-81b03327214b	2026-12-20 09:11:51.219217+00	2026-12-20 09:12:51.30891+00	2026-12-20 09:11:51.319653+00	1	t	sent	transfer-sent	shop@example.com		\N	11	mail		d9409da0-5709-40fe-acfb-65d0f6dc66dd		0
01a292b8-c0b3-735a-af2c-53b03957651a	2026-12-20 09:11:51.21922+00	2026-12-20 09:12:51.30891+00	2026-12-20 09:11:51.319653+00	1	t	sent	transfer-received	cara@example.com		\N	12	mail		3d427392-128a-4194-9179-5a5dea951e2e		0
01a292b8-c0b8-7c42-9835-867429aa92e0	2026-12-20 09:11:51.224838+00	2026-12-20 09:12:51.30891+00	2026-12-20 09:11:51.319653+00	1	t	sent	transfer-sent	cara@example.com		\N	13	mail		3d427392-128a-4194-9179-5a5dea951e2e		0
01a292b8-c0b8-7cd5-adc9-a02c888b9a6d	2026-12-20 09:11:51.224841+00	2026-12-20 09:12:51.30891+00	2026-12-20 09:11:51.319653+00	1	t	sent	transfer-received	shop@example.com		\N	14	mail		d9409da0-5709-40fe-acfb-65d0f6dc66dd		0
01a292b8-c0b8-7cdd-9535-e6470f834c4e	2026-12-20 09:11:51.224843+00	2026-12-20 09:12:51.30891+00	2026-12-20 09:11:51.319653+00	1	t	sent	transfer-sent	cara@example.com		\N	15	mail		3d427392-128a-4194-9179-5a5dea951e2e		0
01a292b8-c0b8-7ce4-9682-687b95b44140	2026-12-20 09:11:51.224845+00	2026-12-20 09:12:51.30891+00	2026-12-20 09:11:51.319653+00	1	t	sent	transfer-received	shop@example.com		\N	16	mail		d9409da0-5709-40fe-acfb-65d0f6dc66dd		0
\.


--
-- Data for Name: devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.devices (user_id, fingerprint, last_seen_at) FROM stdin;
e667ec86-7f86-4978-8d19-0cb19f473dad	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:11:50.998627+00
e667ec86-7f86-4978-8d19-0cb19f473dad	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:11:50.998627+00
d9f738da-52e2-4410-9ba2-7c3bd2628e3c	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:11:51.026522+00
d9f738da-52e2-4410-9ba2-7c3bd2628e3c	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:11:51.026522+00
37c5ba00-eb69-4561-852b-5647e0a6449d	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:11:51.138549+00
37c5ba00-eb69-4561-852b-5647e0a6449d	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:11:51.138549+00
3d427392-128a-4194-9179-5a5dea951e2e	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:11:51.157967+00
3d427392-128a-4194-9179-5a5dea951e2e	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:11:51.157967+00
d9409da0-5709-40fe-acfb-65d0f6dc66dd	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:11:51.170434+00
d9409da0-5709-40fe-acfb-65d0f6dc66dd	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:11:51.170434+00
d7b6e757-d52d-41a1-8d09-b68e5fd5083e	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:11:51.277774+00
d7b6e757-d52d-41a1-8d09-b68e5fd5083e	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:11:51.277774+00
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.entries (transaction_id, account_id, amount, balance_after) FROM stdin;
01a292b8-c004-7d60-9790-86b843732f85	00000000-0000-0000-0000-000000000000	-100000	\N
01a292b8-c004-7d60-9790-86b843732f85	3022d4fb-a856-450e-a817-894ac88c9a3d	100000	100000
01a292b8-c00c-78cc-8ad2-86b8c7d56296	00000000-0000-0000-0000-000000000000	-5000	\N
01a292b8-c00c-78cc-8ad2-86b8c7d56296	27ca518c-7418-4611-b47d-a5bad7116e57	5000	5000
01a292b8-c013-732c-aa0d-86b91b686975	3022d4fb-a856-450e-a817-894ac88c9a3d	-12028	87972
01a292b8-c013-732c-aa0d-86b91b686975	07a1df15-5ed0-488d-b473-b20550ed7509	12028	12028
01a292b8-c08b-7c5c-aafe-86c0d515e024	00000000-0000-0000-0000-000000000000	-100125	\N
01a292b8-c08b-7c5c-aafe-86c0d515e024	45c9e4c1-580f-48a8-8074-67198c2b20e2	100125	100125
01a292b8-c0a0-78b8-9f1f-86c10be6f773	45c9e4c1-580f-48a8-8074-67198c2b20e2	-20005	80120
01a292b8-c0a0-78b8-9f1f-86c10be6f773	7d91a078-68e6-4316-89c4-8e07fa93a16c	20005	20005
01a292b8-c0af-72a0-b773-86c2e431f075	7d91a078-68e6-4316-89c4-8e07fa93a16c	-5005	15000
01a292b8-c0af-72a0-b773-86c2e431f075	45c9e4c1-580f-48a8-8074-67198c2b20e2	5005	85125
01a292b8-c0b8-7744-ae88-86c3b13b37be	45c9e4c1-580f-48a8-8074-67198c2b20e2	-1001	84124
01a292b8-c0b8-7744-ae88-86c3b13b37be	7d91a078-68e6-4316-89c4-8e07fa93a16c	1001	16001
01a292b8-c0b8-7748-a838-86c3e0c51b6e	45c9e4c1-580f-48a8-8074-67198c2b20e2	-2002	82122
01a292b8-c0b8-7748-a838-86c3e0c51b6e	7d91a078-68e6-4316-89c4-8e07fa93a16c	2002	18003
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.facts (name, value) FROM stdin;
currency	EUR
bank	4PQFBZ7Q2J
\.


--
-- Data for Name: goose_db_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-20 09:11:49.709691
2	1	t	2026-12-20 09:11:49.717876
3	2	t	2026-12-20 09:11:49.777848
4	3	t	2026-12-20 09:11:49.781993
5	4	t	2026-12-20 09:11:49.797468
6	5	t	2026-12-20 09:11:49.815406
7	6	t	2026-12-20 09:11:49.819842
8	7	t	2026-12-20 09:11:49.822448
9	8	t	2026-12-20 09:11:49.824204
10	9	t	2026-12-20 09:11:49.824875
11	10	t	2026-12-20 09:11:49.826083
12	11	t	2026-12-20 09:11:49.828465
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
01a292b8-c097-7397-af58-779c1c757a90	3d427392-128a-4194-9179-5a5dea951e2e	45c9e4c1-580f-48a8-8074-67198c2b20e2	d9409da0-5709-40fe-acfb-65d0f6dc66dd	7d91a078-68e6-4316-89c4-8e07fa93a16c	3d427392-128a-4194-9179-5a5dea951e2e	30000	20005	2026-12-27 09:11:51.191179+00	2026-12-20 09:11:51.191179+00	f	f	CAPTURED	KWD		order-7	{"basket":"b-7"}	f
01a292b8-c0bd-7d75-b831-cb7cd5b221ec	3d427392-128a-4194-9179-5a5dea951e2e	45c9e4c1-580f-48a8-8074-67198c2b20e2	d9409da0-5709-40fe-acfb-65d0f6dc66dd	7d91a078-68e6-4316-89c4-8e07fa93a16c	3d427392-128a-4194-9179-5a5dea951e2e	40000	0	2026-12-27 09:11:51.229867+00	2026-12-20 09:11:51.229867+00	f	t	PENDING	KWD		order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.idempotency_keys (id, result_id, request_sum, answer) FROM stdin;
b32610d0-14c0-d0a6-7f47-7ee776ab5985	01a292b8-c013-732c-aa0d-86b91b686975	814eecc1-67c7-df48-4a91-ce4082ddcd4e	\N
5e17baeb-f1f1-4f6a-0829-4521db654a8a	01a292b8-c0b8-7766-a087-e0474bba69a0	04188210-1c13-e3a2-46a1-285d7eb7f42e	{"batch":true}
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
3d427392-128a-4194-9179-5a5dea951e2e	f	t	KWD	41500	\N	\N
\.


--
-- Data for Name: names; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.names (user_id, version, name, created_at) FROM stdin;
37c5ba00-eb69-4561-852b-5647e0a6449d	1	Administrator	2026-12-20 09:11:49.990635+00
e667ec86-7f86-4978-8d19-0cb19f473dad	1	Ada Nguyễn	2026-12-20 09:11:50.963471+00
d9f738da-52e2-4410-9ba2-7c3bd2628e3c	1	Bob Şahin	2026-12-20 09:11:51.02018+00
3d427392-128a-4194-9179-5a5dea951e2e	1	Customer uscyrej2ua2cg	2026-12-20 09:11:51.148354+00
d9409da0-5709-40fe-acfb-65d0f6dc66dd	1	Customer uusmszx53wh4w	2026-12-20 09:11:51.165804+00
d7b6e757-d52d-41a1-8d09-b68e5fd5083e	1	Customer utknl46qk5vqp	2026-12-20 09:11:51.272695+00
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
e667ec86-7f86-4978-8d19-0cb19f473dad	1	2026-12-20 09:11:51.044856+00	\N	\N	\\x457d60979086b843732f853022d4fba856450ea817894ac88c9a3d07313030302e303007313030302e303003455552
e667ec86-7f86-4978-8d19-0cb19f473dad	2	2026-12-20 09:11:51.052563+00	\N	\N	\\x4578cc8ad286b8c7d5629627ca518c74184611b47da5bad7116e570535302e30300535302e303003455552000f496e697469616c2062616c616e6365
e667ec86-7f86-4978-8d19-0cb19f473dad	3	2026-12-20 09:11:51.059203+00	\N	\N	\\x43732caa0d86b91b686975e2ef05a2fa2a034555520a426f6220c59e6168696e0b5469e1bb816e206e68c3a0
d9f738da-52e2-4410-9ba2-7c3bd2628e3c	1	2026-12-20 09:11:51.059203+00	\N	\N	\\x47732caa0d86b91b686975e2ef05e2ef05034555520c416461204e677579e1bb856e0b5469e1bb816e206e68c3a0
d9f738da-52e2-4410-9ba2-7c3bd2628e3c	2	2026-12-20 09:11:51.088714+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T09:11:51.088714Z","seq":2,"notificationId":"d9f738da-52e2-8410-9ba2-000000000002","status":"FROZEN","reason":"Admin action"}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	1	2026-12-20 09:11:51.088714+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T09:11:51.088714Z","seq":1,"notificationId":"ffffffff-ffff-8fff-bfff-000000000001","userId":"d9f738da-52e2-4410-9ba2-7c3bd2628e3c","status":"FROZEN","reason":"Admin action"}	\N
e667ec86-7f86-4978-8d19-0cb19f473dad	4	2026-12-20 09:11:51.110233+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T09:11:51.110233Z","seq":4,"notificationId":"e667ec86-7f86-8978-8d19-000000000004","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	2	2026-12-20 09:11:51.110233+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T09:11:51.110233Z","seq":2,"notificationId":"ffffffff-ffff-8fff-bfff-000000000002","userId":"e667ec86-7f86-4978-8d19-0cb19f473dad","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
3d427392-128a-4194-9179-5a5dea951e2e	1	2026-12-20 09:11:51.179791+00	\N	\N	\\x457c5caafe86c0d515e02445c9e4c1580f48a8807467198c2b20e2073130302e313235073130302e313235034b5744000f496e697469616c2062616c616e6365
3d427392-128a-4194-9179-5a5dea951e2e	2	2026-12-20 09:11:51.191179+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:11:51.191179Z","seq":2,"notificationId":"3d427392-128a-8194-9179-000000000002","holdId":"01a292b8-c097-7397-af58-779c1c757a90","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"45c9e4c1-580f-48a8-8074-67198c2b20e2","availableBalance":70.125,"direction":"OUT","counterpartyName":"Customer uusmszx53wh4w","description":""}	\N
d9409da0-5709-40fe-acfb-65d0f6dc66dd	1	2026-12-20 09:11:51.191179+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:11:51.191179Z","seq":1,"notificationId":"d9409da0-5709-80fe-acfb-000000000001","holdId":"01a292b8-c097-7397-af58-779c1c757a90","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"7d91a078-68e6-4316-89c4-8e07fa93a16c","availableBalance":0.000,"direction":"IN","counterpartyName":"Customer uscyrej2ua2cg","description":""}	\N
3d427392-128a-4194-9179-5a5dea951e2e	3	2026-12-20 09:11:51.200558+00	\N	\N	\\x4878b89f1f86c10be6f77345c9e4c1580f48a8807467198c2b20e201a292b8c0977397af58779c1c757a900632302e3030350638302e313230034b574416437573746f6d6572207575736d737a783533776834770000076f726465722d37
d9409da0-5709-40fe-acfb-65d0f6dc66dd	2	2026-12-20 09:11:51.200558+00	\N	\N	\\x4c78b89f1f86c10be6f7737d91a07868e6431689c48e07fa93a16c01a292b8c0977397af58779c1c757a900632302e3030350632302e303035034b574416437573746f6d6572207573637972656a3275613263670000076f726465722d37
3d427392-128a-4194-9179-5a5dea951e2e	4	2026-12-20 09:11:51.200558+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:11:51.200558Z","seq":4,"notificationId":"3d427392-128a-8194-9179-000000000004","holdId":"01a292b8-c097-7397-af58-779c1c757a90","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"45c9e4c1-580f-48a8-8074-67198c2b20e2","availableBalance":80.120,"direction":"OUT","counterpartyName":"Customer uusmszx53wh4w","description":""}	\N
d9409da0-5709-40fe-acfb-65d0f6dc66dd	3	2026-12-20 09:11:51.200558+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:11:51.200558Z","seq":3,"notificationId":"d9409da0-5709-80fe-acfb-000000000003","holdId":"01a292b8-c097-7397-af58-779c1c757a90","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"7d91a078-68e6-4316-89c4-8e07fa93a16c","availableBalance":20.005,"direction":"IN","counterpartyName":"Customer uscyrej2ua2cg","description":""}	\N
d9409da0-5709-40fe-acfb-65d0f6dc66dd	4	2026-12-20 09:11:51.215168+00	\N	\N	\\x6072a0b77386c2e431f0757d91a07868e6431689c48e07fa93a16c01a292b8c0a078b89f1f86c10be6f77305352e3030350631352e303030034b574416437573746f6d6572207573637972656a327561326367
3d427392-128a-4194-9179-5a5dea951e2e	5	2026-12-20 09:11:51.215168+00	\N	\N	\\x6472a0b77386c2e431f07545c9e4c1580f48a8807467198c2b20e201a292b8c0a078b89f1f86c10be6f77305352e3030350638352e313235034b574416437573746f6d6572207575736d737a78353377683477
3d427392-128a-4194-9179-5a5dea951e2e	6	2026-12-20 09:11:51.224465+00	\N	\N	\\x507744ae8886c3b13b37be45c9e4c1580f48a8807467198c2b20e201a292b8c0b87766a087e0474bba69a005312e3030310638342e313234034b574416437573746f6d6572207575736d737a783533776834770000076f726465722d37
d9409da0-5709-40fe-acfb-65d0f6dc66dd	5	2026-12-20 09:11:51.224465+00	\N	\N	\\x547744ae8886c3b13b37be7d91a07868e6431689c48e07fa93a16c01a292b8c0b87766a087e0474bba69a005312e3030310631362e303031034b574416437573746f6d6572207573637972656a3275613263670000076f726465722d37
3d427392-128a-4194-9179-5a5dea951e2e	7	2026-12-20 09:11:51.224466+00	\N	\N	\\x507748a83886c3e0c51b6e45c9e4c1580f48a8807467198c2b20e201a292b8c0b87766a087e0474bba69a005322e3030320638322e313232034b574416437573746f6d6572207575736d737a783533776834770000076f726465722d37
d9409da0-5709-40fe-acfb-65d0f6dc66dd	6	2026-12-20 09:11:51.224466+00	\N	\N	\\x547748a83886c3e0c51b6e7d91a07868e6431689c48e07fa93a16c01a292b8c0b87766a087e0474bba69a005322e3030320631382e303033034b574416437573746f6d6572207573637972656a3275613263670000076f726465722d37
3d427392-128a-4194-9179-5a5dea951e2e	8	2026-12-20 09:11:51.229867+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:11:51.229867Z","seq":8,"notificationId":"3d427392-128a-8194-9179-000000000008","holdId":"01a292b8-c0bd-7d75-b831-cb7cd5b221ec","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"45c9e4c1-580f-48a8-8074-67198c2b20e2","availableBalance":42.122,"direction":"OUT","counterpartyName":"Customer uusmszx53wh4w","description":""}	\N
d9409da0-5709-40fe-acfb-65d0f6dc66dd	7	2026-12-20 09:11:51.229867+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:11:51.229867Z","seq":7,"notificationId":"d9409da0-5709-80fe-acfb-000000000007","holdId":"01a292b8-c0bd-7d75-b831-cb7cd5b221ec","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"7d91a078-68e6-4316-89c4-8e07fa93a16c","availableBalance":18.003,"direction":"IN","counterpartyName":"Customer uscyrej2ua2cg","description":""}	\N
3d427392-128a-4194-9179-5a5dea951e2e	9	2026-12-20 09:11:51.248646+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T09:11:51.248646Z","seq":9,"notificationId":"3d427392-128a-8194-9179-000000000009","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	3	2026-12-20 09:11:51.248646+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T09:11:51.248646Z","seq":3,"notificationId":"ffffffff-ffff-8fff-bfff-000000000003","userId":"3d427392-128a-4194-9179-5a5dea951e2e","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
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
0725da40-550c-4597-9fe4-eb4775077d57	3d427392-128a-4194-9179-5a5dea951e2e	Passkey	\\x35354f4e535354465a4c3336555333444847514c4a4659354e41	{"id":"NTVPTlNTVEZaTDM2VVMzREhHUUxKRlk1TkE=","publicKey":"pQECAyYgASFYIEP6WFAv6YBDrd0c34BTWzSiINvxCfOqRn6nLRUDs118Ilggya0tUk+0W4C1rkw3RxpxGk/j6BdaJssWCC1HkshXFe4=","attestationType":"none","attestationFormat":"none","flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA=="},"attestation":{}}	f	2026-12-20 09:11:51.248646+00	\N
\.


--
-- Data for Name: push_devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_devices (id, user_id, session_id, kind, name, service, fingerprint, sealed, created_at) FROM stdin;
9d57c9bf-e4ac-4dd0-8870-c308726fc1ad	d7b6e757-d52d-41a1-8d09-b68e5fd5083e	1af427e3-e8b0-4fde-b339-db95c2c3a3c7	web		127.0.0.1:43747	\\x6d60e095679a4c7deeaed33b7c595676d367e12142d2a55d2e6fd24c1b2371ec	\\xb3a9c34a844648538d690e9823efa2b11d21500cb5ee7cee521471f72a0b27b93f61c6ab0cc30d406de289a55a33234363afa2a7d30e37fb4966a49072394f251e84f475d1a880fb386be15052f461c44e8c457e0437bda884a4d271fe9b97bee37d1bdf06c6d72476fd17a7b68f05abbd659aa2d5c2a5876dcb2968afced261fd4d973d6da491cdb846a450a642d4c0c03c4663d37279fc6a01d078e61681da6dcc1504582d965d6da50e5cb499842b759c1af6a0ee989191c63c02086c8483cb44954260c7c2575666e9d2d9264397a2241fea7523eb4dcfe474	2026-12-20 09:11:51.284785+00
\.


--
-- Data for Name: push_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_keys (id, sealed) FROM stdin;
00000000-0000-0000-0000-000000000000	\\x2324ae038e5735ac80d7aa7f1ec94804f6d72ad51f7493b8b7cf3c4ebee2eff3ea19adc8b8ce31f94d7b3d894bc7a0edd632a744a12762adeb1856f3
\.


--
-- Data for Name: recovery_codes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.recovery_codes (user_id, code_sum, created_at) FROM stdin;
e667ec86-7f86-4978-8d19-0cb19f473dad	\\xc533f8b0dacce9e25cac84d3af1cba3e08f53484489bd079b48a21a656463a62	2026-12-20 09:11:51.111813+00
e667ec86-7f86-4978-8d19-0cb19f473dad	\\xd693c45c63fbe1a4e5a8f893f790f9cbd52be28db97706a13d9507de55c9d756	2026-12-20 09:11:51.112567+00
e667ec86-7f86-4978-8d19-0cb19f473dad	\\x9397e5077cce7d2a8cd8e7a4cb14dc1eed8000d2ef9894be04fa0c9b380c0497	2026-12-20 09:11:51.112648+00
e667ec86-7f86-4978-8d19-0cb19f473dad	\\xd657b959df0a58e60ca617612f4e19ac869a46b0fdac47f743ab8be81645b59f	2026-12-20 09:11:51.112713+00
e667ec86-7f86-4978-8d19-0cb19f473dad	\\xa437bb93a573eb32574971fa2788cb683e6e4c928a48b29837ebe9c5a4bd498d	2026-12-20 09:11:51.112793+00
e667ec86-7f86-4978-8d19-0cb19f473dad	\\x94f78be24b4f6052500fcdc610a9a585cfd805cf342717ce4f919fe1a0a29768	2026-12-20 09:11:51.112839+00
e667ec86-7f86-4978-8d19-0cb19f473dad	\\x4b762300bad166fcab6395d1c1b0d7eda4859be57a769a64d2f5a46b9b9e8327	2026-12-20 09:11:51.112884+00
e667ec86-7f86-4978-8d19-0cb19f473dad	\\x05438d573a5b51b212d4dae181c8a81df6786567a3a21a39d2604d908f1ed297	2026-12-20 09:11:51.112938+00
e667ec86-7f86-4978-8d19-0cb19f473dad	\\x192e67607d847048fffcea2bd87e03bebbdb77e147bbaa6aba09be60ff6523b7	2026-12-20 09:11:51.112982+00
e667ec86-7f86-4978-8d19-0cb19f473dad	\\x06ac40d257285c7724abd79daf2ef9c80a5f0c1be1f798927036289542c0bee1	2026-12-20 09:11:51.113027+00
\.


--
-- Data for Name: roles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.roles (name, permissions, created_at) FROM stdin;
ANALYST	reports.read	2026-12-20 09:11:51.073849+00
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, user_id, ip, user_agent, created_at, last_seen_at, expires_at, generation, rotations, ended_seq) FROM stdin;
cb052558-9dd6-4bb6-96a9-026aa3cd70a1	37c5ba00-eb69-4561-852b-5647e0a6449d	127.0.0.1	Go-http-client/1.1	2026-12-20 09:11:50.857775+00	2026-12-20 09:11:50.857775+00	2141-01-18 01:11:50.857775+00	0	null	\N
cf6a1a92-3f37-4be3-9012-5d641c4b7a25	e667ec86-7f86-4978-8d19-0cb19f473dad	127.0.0.1	Go-http-client/1.1	2026-12-20 09:11:50.998627+00	2026-12-20 09:11:50.998627+00	2141-01-18 01:11:50.998627+00	0	null	\N
2186c12a-adfa-495b-a2c2-cecab2d8db43	d9f738da-52e2-4410-9ba2-7c3bd2628e3c	127.0.0.1	Go-http-client/1.1	2026-12-20 09:11:51.026522+00	2026-12-20 09:11:51.026522+00	2141-01-18 01:11:51.026522+00	0	null	\N
1b65cfa6-86f6-480b-b9c3-6ad5a5a837a4	37c5ba00-eb69-4561-852b-5647e0a6449d	127.0.0.1	Go-http-client/1.1	2026-12-20 09:11:51.138549+00	2026-12-20 09:11:51.138549+00	2141-01-18 01:11:51.138549+00	0	null	\N
0e5415d1-6f87-4a21-bda7-73d88967f275	3d427392-128a-4194-9179-5a5dea951e2e	127.0.0.1	Go-http-client/1.1	2026-12-20 09:11:51.157967+00	2026-12-20 09:11:51.157967+00	2141-01-18 01:11:51.157967+00	0	null	\N
b3d73a78-c9d6-4359-adf6-fd8a2c6b5b0d	d9409da0-5709-40fe-acfb-65d0f6dc66dd	127.0.0.1	Go-http-client/1.1	2026-12-20 09:11:51.170434+00	2026-12-20 09:11:51.170434+00	2141-01-18 01:11:51.170434+00	0	null	\N
1af427e3-e8b0-4fde-b339-db95c2c3a3c7	d7b6e757-d52d-41a1-8d09-b68e5fd5083e	127.0.0.1	Go-http-client/1.1	2026-12-20 09:11:51.277774+00	2026-12-20 09:11:51.277774+00	2141-01-18 01:11:51.277774+00	0	null	\N
\.


--
-- Data for Name: signing_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.signing_keys (id, sealed, created_at) FROM stdin;
100c5955-70be-4b79-ba73-b134a44824aa	\\xfb04499051b118544c8056aa266b46bb0092a219a207e7023c4f0715b7fbe0861bde7f386388098daa0f71db17af2e4cd7d4a71c152d93b69804bd316bf15c661250e7671a731f74cccdca2439f8f2a7c52990ec66f19df724b1d61fa184cae229c8e5c9d76d951b0812f6e4a62e641969f7ff0a93f48103f9a67f666619657cfda523e4b4ca3c9f6a2c6b88dda30405c9540c98e6a9439799390d310770324c5c703bd5a8e82964618e5add4e2cfaa414ac2a6cddbadbe6531282df77a8694fad74fcc92d77a2ed34784a2de93619a73bad8356e2d84241d8a166a234dd7d171db532a2dc162df939df2c295559b092e28ffce856f5057014bb5634ef10a81f4792b0f4e9af5092951300d2ccdd75c9214699912874c3104cd1e31dfe61a6bd584fa6836a1221a37308a2549b7f35dc26ca7c7a5921ed9ab733bcca0463ea26ee9be9af56f037248f64969dd908bc8d15a5bc6284d467ca50d4fc98886521a6ed8ceb3770f5a8364405e5600977c2161c5afde082ac97b1efd7c45cf1f525817854a062664c359a7aec68402a1e598e98f97028d6bdbd3a940743c0e137dc3a3b577e85b25b845cf5e89c581e28ac3e510214e3e5ab81828474dcb9bd350fbb2c0c67814601cf24bcf9ccc464df3b99075b4626e4599a0bc780232276c31aaa7ca1ca6400244e8c708423ab0cc27f5bd6da7d9988313962fc6b2136498e1eb4b3c8cb2a7124bdb08ac293d9cf62c2f5c05ab164113075870c4c819d43dfff4bf92dd6ea9255b19e76ea5e881659ba54a2ff7d417b96e302378bec97b5a7b7950212702ba0e3a1168c1210e7e9719485e271d4ea9700bf1da278cce9a15f30fc71f18c34cd07cff220788bcbcdccaa12c1662b6f3fc59a380d03d72020e551b2c039b80342309be2c21c5af65703ff92f98f545d9024be20537297adaf1008fb4ff73de6aaa2f7776720fee083b7b01bc7bb08bfbefac3f7bc9eaf1a7c7a0c0c88e1cf1a15bdedb4980d445fc6b12b2fa5772451b32c9b36cac1759841ae2c6ea3febdc0e5c4482d002fd970c9988db7f81b2f13fa29407d6110566c44675124ea64b1e1022388ba8f8d64caad9b2cbfa79ad704fc9e346dbc0e47857d2615fe011642f799e67de1bd9b78182a150ffb647c5fbf37464c78069b30b52ebd5fe2bb7de273beaa05af7d932c569fe5b37e58cafbeff7859a096430d016623feaecd12ac51a80be99a50bca05c38b0413ffe6ac08625b9eb9628fe766217f90867da538f7576eff1572da758c99d1a181d57769b9089af304dff248e5d18958d50ca2fb59894f4393e736d19f663139aa31e6140c6917a1e4bf69644d1b8695c4a6404ad5a3beb5fdbca5d7be525a0810be5477f2052a90ddf5191aba6fbbf9cf1cbff5a51b821012c262c6360b723c02de6383172136b453b8275ff155258ad6bbab551cf101a75eb3ebd3dce6139ac53bc7036077b48ff39f0aeb128388e615cbdc1e63a326e52918a68cf1f4c1411ce5f0553d3a46ae6cb5d2232d42911b708d138fc27c514e8450d1013e7351091ccf468981f9ef38c4a1016cbc254407304580996e7513e21283c4588113a8812eb20fec402ccd8427bbfd7f42f160148f108c7e0c7f8fdb95566ff3fb96094ce947d30818099f18c61b9098f6fc825b079b3c43b1cd37b59a0a2f8075219584db93e1345aa17912429ca39ac8b30fb9da5ad539	2026-12-20 09:11:49.888643+00
\.


--
-- Data for Name: streams; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.streams (id, seq, access, pruned, read_seq, clock, history, preferences, has_devices, mailed_payments, mailed_alerts, mail_window, revision, run_end, unstored) FROM stdin;
ffffffff-fffe-8fff-bfff-ffffffffffff	0	0	0	0	0	0		f	0	0	0	0	0	0
d7b6e757-d52d-41a1-8d09-b68e5fd5083e	0	0	0	0	0	0		t	0	0	0	2093336623892084	0	0
d9409da0-5709-40fe-acfb-65d0f6dc66dd	7	0	0	0	1797757911224466	4		f	4	0	1797844311	4776581527799424	0	0
d9f738da-52e2-4410-9ba2-7c3bd2628e3c	2	1	0	0	1797757911059203	1		f	1	0	1797844311	1370492523856014	1	0
3d427392-128a-4194-9179-5a5dea951e2e	9	0	0	0	1797757911224466	5	{"moneyIn":{"email":true,"push":true},"moneyOut":{"email":true,"push":true},"balanceAlerts":{"email":true,"push":true},"announcements":{"email":false,"push":true},"hideAmounts":true,"tz":"Asia/Kuwait"}	f	4	1	1797844311	8269422536916868	0	0
ffffffff-ffff-8fff-bfff-ffffffffffff	3	0	0	0	0	0		f	0	0	0	0	0	0
e667ec86-7f86-4978-8d19-0cb19f473dad	4	0	0	0	1797757911065728	4		f	1	1	1797844311	7719914754952576	0	0
37c5ba00-eb69-4561-852b-5647e0a6449d	0	0	0	0	0	0		f	0	0	0	3495916317947152	0	0
e3f3978a-1e51-49dd-8f1a-c6af3c1ef908	0	0	0	0	0	0		f	0	0	0	0	0	0
\.


--
-- Data for Name: throttles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.throttles (id, hits, expires_at) FROM stdin;
\\xd04a93f6e27acd117e9a1e7982c5a4b94ab9eb67fe0c4e46eec8ba0a8006fb7a	1	2026-12-20 09:26:50.963471+00
\\x23c7a05eb0c332d8ae7690ee351ede6d9be9db38dcc442d8bdd22752e40a46a4	1	2026-12-20 09:26:51.02018+00
\\xf27b207d8f17045ef4b58c11c5e89eeb037b516c98ea1ce36ed9bdf131a504a7	1	2026-12-20 09:26:51.148354+00
\\x0decf83587817f4e914b7c626297a1ff486f10bc28cfe1ae8fa057ac3492e56d	1	2026-12-20 09:26:51.165804+00
\\xfc38c5988e42030b630516573b026c63a15f292d6d39ba8fc2fc784e4e730c71	1	2026-12-20 09:26:51.272695+00
\.


--
-- Data for Name: transaction_details; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_details (transaction_id, hold_id, batch_id, refund_of, refund_total, author_id, by_staff, reference, metadata, confirmed) FROM stdin;
01a292b8-c0a0-78b8-9f1f-86c10be6f773	01a292b8-c097-7397-af58-779c1c757a90	\N	\N	0	3d427392-128a-4194-9179-5a5dea951e2e	f	order-7	{"basket":"b-7"}	f
01a292b8-c0af-72a0-b773-86c2e431f075	\N	\N	01a292b8-c0a0-78b8-9f1f-86c10be6f773	5005	d9409da0-5709-40fe-acfb-65d0f6dc66dd	f			f
01a292b8-c0b8-7744-ae88-86c3b13b37be	\N	01a292b8-c0b8-7766-a087-e0474bba69a0	\N	0	3d427392-128a-4194-9179-5a5dea951e2e	f	order-7	{"basket":"b-7"}	f
01a292b8-c0b8-7748-a838-86c3e0c51b6e	\N	01a292b8-c0b8-7766-a087-e0474bba69a0	\N	0	3d427392-128a-4194-9179-5a5dea951e2e	f	order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: transaction_tags; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_tags (tag, transaction_id) FROM stdin;
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a292b8-c0a0-78b8-9f1f-86c10be6f773
a710409a-29ee-f166-1daa-973d8c0b0b39	01a292b8-c0a0-78b8-9f1f-86c10be6f773
9f17f262-e68e-378c-5d9b-5f48ed9ace4e	01a292b8-c0a0-78b8-9f1f-86c10be6f773
5699b896-092c-406d-4e09-32d052565166	01a292b8-c0a0-78b8-9f1f-86c10be6f773
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a292b8-c0a0-78b8-9f1f-86c10be6f773
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a292b8-c0b8-7744-ae88-86c3b13b37be
a710409a-29ee-f166-1daa-973d8c0b0b39	01a292b8-c0b8-7744-ae88-86c3b13b37be
9f17f262-e68e-378c-5d9b-5f48ed9ace4e	01a292b8-c0b8-7744-ae88-86c3b13b37be
5699b896-092c-406d-4e09-32d052565166	01a292b8-c0b8-7744-ae88-86c3b13b37be
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a292b8-c0b8-7744-ae88-86c3b13b37be
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a292b8-c0b8-7748-a838-86c3e0c51b6e
a710409a-29ee-f166-1daa-973d8c0b0b39	01a292b8-c0b8-7748-a838-86c3e0c51b6e
9f17f262-e68e-378c-5d9b-5f48ed9ace4e	01a292b8-c0b8-7748-a838-86c3e0c51b6e
5699b896-092c-406d-4e09-32d052565166	01a292b8-c0b8-7748-a838-86c3e0c51b6e
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a292b8-c0b8-7748-a838-86c3e0c51b6e
\.


--
-- Data for Name: transactions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transactions (id, user_id, payee_id, from_account_id, to_account_id, amount, from_name_version, to_name_version, type, failure_code, description) FROM stdin;
01a292b8-c004-7d60-9790-86b843732f85	e667ec86-7f86-4978-8d19-0cb19f473dad	\N	\N	3022d4fb-a856-450e-a817-894ac88c9a3d	100000	0	1	DEPOSIT		
01a292b8-c00c-78cc-8ad2-86b8c7d56296	e667ec86-7f86-4978-8d19-0cb19f473dad	\N	\N	27ca518c-7418-4611-b47d-a5bad7116e57	5000	0	1	DEPOSIT		Initial balance
01a292b8-c013-732c-aa0d-86b91b686975	e667ec86-7f86-4978-8d19-0cb19f473dad	d9f738da-52e2-4410-9ba2-7c3bd2628e3c	3022d4fb-a856-450e-a817-894ac88c9a3d	07a1df15-5ed0-488d-b473-b20550ed7509	12028	1	1	TRANSFER		Tiền nhà
01a292b8-c019-7b60-aea3-86b917620f31	e667ec86-7f86-4978-8d19-0cb19f473dad	\N	3022d4fb-a856-450e-a817-894ac88c9a3d	\N	500000	1	0	WITHDRAW	INSUFFICIENT_BALANCE	
01a292b8-c08b-7c5c-aafe-86c0d515e024	3d427392-128a-4194-9179-5a5dea951e2e	\N	\N	45c9e4c1-580f-48a8-8074-67198c2b20e2	100125	0	1	DEPOSIT		Initial balance
01a292b8-c0a0-78b8-9f1f-86c10be6f773	3d427392-128a-4194-9179-5a5dea951e2e	d9409da0-5709-40fe-acfb-65d0f6dc66dd	45c9e4c1-580f-48a8-8074-67198c2b20e2	7d91a078-68e6-4316-89c4-8e07fa93a16c	20005	1	1	TRANSFER		
01a292b8-c0af-72a0-b773-86c2e431f075	d9409da0-5709-40fe-acfb-65d0f6dc66dd	3d427392-128a-4194-9179-5a5dea951e2e	7d91a078-68e6-4316-89c4-8e07fa93a16c	45c9e4c1-580f-48a8-8074-67198c2b20e2	5005	1	1	TRANSFER		
01a292b8-c0b8-7744-ae88-86c3b13b37be	3d427392-128a-4194-9179-5a5dea951e2e	d9409da0-5709-40fe-acfb-65d0f6dc66dd	45c9e4c1-580f-48a8-8074-67198c2b20e2	7d91a078-68e6-4316-89c4-8e07fa93a16c	1001	1	1	TRANSFER		
01a292b8-c0b8-7748-a838-86c3e0c51b6e	3d427392-128a-4194-9179-5a5dea951e2e	d9409da0-5709-40fe-acfb-65d0f6dc66dd	45c9e4c1-580f-48a8-8074-67198c2b20e2	7d91a078-68e6-4316-89c4-8e07fa93a16c	2002	1	1	TRANSFER		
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
d9f738da-52e2-4410-9ba2-7c3bd2628e3c	bob@example.com			Bob Şahin			Bob Şahin	bob sahin	bob@example.com bob sahin	1	ANALYST,USER	{}		$2a$04$tHN8cyafofbft4k9m7nNk.E6BVyMPW8AT8SLgSCUbuUBHHGjHHO52	f	t	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 09:11:51.026522+00	2026-12-20 09:11:51.02018+00	2026-12-20 09:11:51.088714+00	
e667ec86-7f86-4978-8d19-0cb19f473dad	ada@example.com			Ada Nguyễn			Ada Nguyễn	ada nguyen	ada@example.com ada nguyen	1	USER	{}		$2a$04$5xuDLOKqJvyYANwCEMUqhefwVJ.9XLJVbi5se2y1RxmaoGAeNXduC	f	f	f	f	t	f	f	totp	\\xadf88b8bb2f82066cbfd7abcac0628bc9b9fe2b0feedf2517acd7ae4cababc37c79de434191da780e87cd28897db3b05d9a29d5e7e643bae2f00f389	\N	59925263	\N	\N		2026-12-20 09:11:50.998627+00	2026-12-20 09:11:50.963471+00	2026-12-20 09:11:51.110233+00	
d9409da0-5709-40fe-acfb-65d0f6dc66dd	shop@example.com			Customer uusmszx53wh4w			Customer uusmszx53wh4w	customer uusmszx53wh4w	shop@example.com customer uusmszx53wh4w	1	USER	{}		$2a$04$MVh12PqP/TgTskEka/hcPO/VtYHlMqEFxcGAmPXDUfPOsLuEc.B6G	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 09:11:51.170434+00	2026-12-20 09:11:51.165804+00	2026-12-20 09:11:51.165804+00	
3d427392-128a-4194-9179-5a5dea951e2e	cara@example.com			Customer uscyrej2ua2cg			Customer uscyrej2ua2cg	customer uscyrej2ua2cg	cara@example.com customer uscyrej2ua2cg	1	USER	{}		$2a$04$Ajf2CMo1DbZ55kxqfTmsBOpq.oqVClBDf1oX4wutHUUZnTQ6mROGa	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 09:11:51.157967+00	2026-12-20 09:11:51.148354+00	2026-12-20 09:11:51.244548+00	
37c5ba00-eb69-4561-852b-5647e0a6449d	admin@example.com			Administrator			Administrator	administrator	admin@example.com administrator	1	ADMIN	{}		$2a$04$0qvLfyoBbtI/5iqdYSnPr.YcOx6Y4kkvG.zrOfR0CTZton7fQZ7ue	f	f	f	t	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 09:11:51.138549+00	2026-12-20 09:11:49.990635+00	2026-12-20 09:11:51.256622+00	
d7b6e757-d52d-41a1-8d09-b68e5fd5083e	uj6klhlu443lh@example.com			Customer utknl46qk5vqp			Customer utknl46qk5vqp	customer utknl46qk5vqp	uj6klhlu443lh@example.com customer utknl46qk5vqp	1	USER	{}		$2a$04$to48pNrh.khZI5trXH4Q/uhuR1MFeUbJv2hX4brjwNaopLMxyVNMa	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 09:11:51.277774+00	2026-12-20 09:11:51.272695+00	2026-12-20 09:11:51.272695+00	
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.webhooks (id, url, events, description, active, off_reason, failing_since, sealed, created_at) FROM stdin;
01a292b8-c0e0-710b-922f-ba86c9b26b37	http://127.0.0.1:43747	transaction.created,hold.updated,balance.alert,account.status,security.alert,user.registered,user.invite.created,user.invite.accepted		f		\N	\\x46d5f68364c800ddbf5f9aa8c17e70df65da7e1cd6a7907448137f52a8acc56f18301cd497b9c18653f3fad2b103f2c0ce6a103c3ec2b573d6428b960ba54e99a5c975d19377a8ba978d743c510b8a8f4bf5dcf1	2026-12-20 09:11:51.264069+00
\.


--
-- Name: delivery_positions; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.delivery_positions', 18, true);


--
-- Name: goose_db_version_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.goose_db_version_id_seq', 12, true);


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


