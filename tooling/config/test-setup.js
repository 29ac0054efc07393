import fc from "fast-check";

fc.configureGlobal({ seed: 1, numRuns: 200 });

// A developer's own keys and defaults must not reach a test.
for (const name of Object.keys(process.env)) {
  if (/^(KIT_MODEL|KIT_CACHE|HF_TOKEN|OLLAMA_HOST|AWS_.*|.*_API_KEY|.*_BASE_URL)$/.test(name)) delete process.env[name];
}
