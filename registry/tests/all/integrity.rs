//! Manifests and blobs that are not what they claim.

use serde_json::json;

use crate::support::{Machine, Published, RELEASE, Reply, digest, module_cue, one_release};

#[test]
fn a_blob_must_have_its_digest_and_size() {
    type Change = fn(&mut Vec<u8>);
    let changes: [(Change, _); 3] = [
        (|body| body[9] ^= 1, "has the digest sha256:"),
        (|body| body.push(b' '), "is more than"),
        (|body| body.truncate(9), "is 9 bytes, and not"),
    ];
    for (change, cause) in changes {
        for (is_archive, name) in [(true, "the archive"), (false, "the module's file")] {
            let server = one_release().serve_through(move |request, mut reply| {
                if request.target.contains("/blobs/") && reply.is_archive() == is_archive {
                    change(&mut reply.body);
                }
                reply
            });
            Machine::new(&server.host).assert_refuses(&format!("{name} {cause}"));
        }
    }
}

#[test]
fn a_manifest_must_have_its_digest_and_be_json() {
    let stating = |digest: String| {
        one_release().serve_through(move |_, reply| {
            Reply::ok(reply.body).with("Docker-Content-Digest", &digest)
        })
    };
    Machine::new(&stating(digest(b"other")).host).assert_refuses("the manifest has the digest");
    Machine::new(&stating("md5:0".into()).host).assert_refuses("digest is not valid");
    let saying = |body: Vec<u8>| one_release().serve_through(move |_, _| Reply::ok(body.clone()));
    Machine::new(&saying(b"<html>".into()).host).assert_refuses("is not the JSON");
    Machine::new(&saying(vec![b' '; 5 << 20]).host).assert_refuses("the manifest is more than");
}

#[test]
fn a_manifest_must_describe_a_module_within_the_limits() {
    for (pointer, value, cause) in [
        ("/config/mediaType", json!("application/json"), "not a CUE module"),
        ("/layers", json!([]), "has 2 layers, but this has 0"),
        ("/layers/1/mediaType", json!("text/plain"), "second layer"),
        ("/layers/0/digest", json!("sha256:../../other"), "no valid digest for the archive"),
        ("/layers/0/size", json!((500 << 20) + 1), "the archive is too large"),
        ("/layers/1/size", json!((16 << 20) + 1), "the module's file is too large"),
        ("/layers/0/size", json!(-1), "is not the JSON"),
    ] {
        let mut published = one_release();
        *published.manifests.values_mut().next().unwrap().pointer_mut(pointer).unwrap() = value;
        let server = published.serve();
        Machine::new(&server.host).assert_refuses(cause);
        assert_eq!(server.requests().len(), 1, "{pointer}");
    }
}

#[test]
fn a_published_module_cannot_name_a_path_outside_the_cache() {
    for (deps, cause) in [
        (r#""b.test/../../x@v0": v: "v0.1.0""#, "is not a module's path"),
        (r#""/x.test@v0": v: "v0.1.0""#, "is not a module's path"),
        (r#""b.test@v0": v: "v0.1.0-/../x""#, "expected a version"),
        (r#""b.test": v: "v0.1.0""#, "has no major version"),
    ] {
        let text = format!("{}deps: {deps}", module_cue("a.test/a@v1", ""));
        let server = Published::default().with_blobs(RELEASE, Vec::new(), &text).serve();
        Machine::new(&server.host).assert_refuses(cause);
    }
}
