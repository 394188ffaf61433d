//! The connection file: where to listen, and the key that signs messages.

use std::fs;
use std::path::Path;

use serde_json::Value as Json;

pub struct Connection {
    pub key: Vec<u8>,
    pub shell: String,
    pub control: String,
    pub stdin: String,
    pub iopub: String,
    pub heartbeat: String,
}

impl Connection {
    pub fn read(path: &Path) -> Result<Self, String> {
        let fields = fs::read(path).map_err(|cause| cause.to_string());
        let fields = fields.and_then(|bytes| serde_json::from_slice(&bytes).map_err(|cause| cause.to_string()));
        fields.and_then(|fields| Self::of(&fields)).map_err(|cause| format!("cannot use {}: {cause}", path.display()))
    }

    /// Neither the address nor the key has a default, since a guess could open the kernel to others.
    fn of(fields: &Json) -> Result<Self, String> {
        let text = |name: &str| fields[name].as_str().ok_or_else(|| format!("it has no `{name}`"));
        let (host, key) = (text("ip")?, text("key")?);
        let scheme = text("signature_scheme").unwrap_or("hmac-sha256");
        if scheme != "hmac-sha256" && !key.is_empty() {
            return Err(format!("the signature scheme `{scheme}` is not hmac-sha256"));
        }
        if !fields["curve_secretkey"].is_null() {
            return Err("this kernel has no CurveZMQ encryption".to_owned());
        }
        let endpoint = |name: &str| {
            let port = fields[name].as_u64().filter(|&port| port > 0).ok_or_else(|| format!("it has no `{name}`"))?;
            match text("transport").unwrap_or("tcp") {
                "tcp" if host == "*" => Ok(format!("tcp://0.0.0.0:{port}")),
                "tcp" if host.contains(':') && !host.starts_with('[') => Ok(format!("tcp://[{host}]:{port}")),
                "tcp" => Ok(format!("tcp://{host}:{port}")),
                "ipc" => Ok(format!("ipc://{host}-{port}")),
                other => Err(format!("the transport `{other}` is neither tcp nor ipc")),
            }
        };
        Ok(Self {
            key: key.as_bytes().to_vec(),
            shell: endpoint("shell_port")?,
            control: endpoint("control_port")?,
            stdin: endpoint("stdin_port")?,
            iopub: endpoint("iopub_port")?,
            heartbeat: endpoint("hb_port")?,
        })
    }
}
