//! Runs `tercet` and `cue` in turn, and checks that they agree.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::{Duration, Instant};

use tempfile::NamedTempFile;

use crate::Result;
use crate::measuring::{Cost, measure, written};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The path of `tercet`.
    tercet: PathBuf,
    /// The path of `cue`.
    cue: PathBuf,
    #[command(subcommand)]
    task: Task,
}

#[derive(clap::Subcommand)]
enum Task {
    /// Runs commands in real modules.
    Modules {
        /// A JSON file such as `[{"name": "shop", "dir": "deploy", "args": ["export", "."]}]`, which runs `export .`
        /// in ROOT/shop/deploy.
        list: PathBuf,
        /// The folder that holds the modules.
        root: PathBuf,
        /// Run only the modules with these names.
        names: Vec<String>,
    },
    /// Checks generated YAML files against a schema.
    Vet {
        /// How many files.
        count: usize,
    },
}

/// Each figure is the least of so many runs, or of as many more as fit in [`LEAST_TIME`].
const FEWEST_RUNS: usize = 3;
const LEAST_TIME: Duration = Duration::from_secs(2);

/// The paths of `tercet` and `cue`.
type Tools = [PathBuf; 2];

#[derive(serde::Deserialize)]
struct Module {
    name: String,
    dir: String,
    args: Vec<String>,
}

/// Prints a row of the table, and gives what each tool has printed.
fn race(
    tools: &Tools,
    title: &str,
    project: &Path,
    arguments: &[&str],
) -> Result<[NamedTempFile; 2]> {
    let outputs = [NamedTempFile::new()?, NamedTempFile::new()?];
    let mut costs = [Cost::MOST; 2];
    let start = Instant::now();
    for _ in (0..).take_while(|&run| run < FEWEST_RUNS || start.elapsed() < LEAST_TIME) {
        for ((tool, output), least) in tools.iter().zip(&outputs).zip(&mut costs) {
            let cost = measure(tool, project, arguments, File::create(output)?.into(), &[0]);
            *least = least.min(cost.map_err(|error| format!("{title}: {error}"))?);
        }
    }
    let [ours, theirs] = costs;
    let cells = |ours: f64, theirs: f64| format!("{ours:.0} / {theirs:.0} | {:.1}", theirs / ours);
    println!(
        "| {title} | {} | {} | {} |",
        cells(ours.wall_ms, theirs.wall_ms),
        cells(ours.cpu_ms, theirs.cpu_ms),
        cells(ours.peak_mb, theirs.peak_mb)
    );
    Ok(outputs)
}

/// Whether two outputs are the same text or the same JSON value.
fn are_equal([ours, theirs]: &[NamedTempFile; 2]) -> std::io::Result<bool> {
    let (ours, theirs) = (fs::read(ours)?, fs::read(theirs)?);
    let json = |bytes| serde_json::from_slice::<serde_json::Value>(bytes).ok();
    Ok(ours == theirs || json(&ours).is_some_and(|it| Some(it) == json(&theirs)))
}

fn modules(tools: &Tools, list: &Path, root: &Path, names: &[String]) -> Result {
    let modules: Vec<Module> = serde_json::from_slice(&fs::read(list)?)?;
    let mut results = Vec::new();
    for Module { name, dir, args } in modules {
        if names.is_empty() || names.contains(&name) {
            let title = format!("{name}/{dir}: `{}`", args.join(" "));
            let arguments: Vec<_> = args.iter().map(String::as_str).collect();
            let outputs = race(tools, &title, &root.join(name).join(dir), &arguments)?;
            results.push((title, outputs));
        }
    }
    // Only now are the outputs read, as the peak memory of this process counts toward that of those it starts.
    let mut are_all_equal = true;
    for (title, outputs) in results {
        if !are_equal(&outputs)? {
            eprintln!("the outputs differ for {title}");
            are_all_equal = false;
        }
    }
    if are_all_equal { Ok(()) } else { Err("the tools disagree".into()) }
}

const SCHEMA: &str = r#"
#Name: =~"^[a-z][a-z0-9-]*$"
#Labels: [string]: string
#Port: int & >0 & <65536
#Resources: {cpu?: =~"^[0-9]+m?$", memory?: =~"^[0-9]+[KMG]i$"}
#Variable: {name!: string, value!: string} | {name!: string, valueFrom!: secretKeyRef: {name!: #Name, key!: string}}
#Container: {
    name!: #Name
    image!: string
    imagePullPolicy: *"IfNotPresent" | "Always" | "Never"
    args?: [...string]
    ports?: [...{name?: #Name, containerPort!: #Port, protocol: *"TCP" | "UDP" | "SCTP"}]
    env?: [...#Variable]
    resources?: {requests?: #Resources, limits?: #Resources}
    readinessProbe?: {httpGet?: {path!: string, port!: #Port | #Name}, periodSeconds?: int & >0}
}
#Deployment: {
    apiVersion!: "apps/v1"
    kind!: "Deployment"
    metadata!: {name!: #Name, namespace?: #Name, labels?: #Labels}
    spec!: {
        replicas: *1 | int & >=0
        selector!: matchLabels!: #Labels
        template!: {metadata?: labels?: #Labels, spec!: containers!: [#Container, ...#Container]}
    }
}
"#;

fn deployment(n: usize, replicas: i32) -> String {
    format!(
        "\
apiVersion: apps/v1
kind: Deployment
metadata:
  name: app-{n}
  namespace: shop
  labels:
    app: app-{n}
    tier: backend
spec:
  replicas: {replicas}
  selector:
    matchLabels:
      app: app-{n}
  template:
    metadata:
      labels:
        app: app-{n}
    spec:
      containers:
        - name: server
          image: registry.example/app:1.{n}
          args: [--verbose, --port=8080]
          ports:
            - name: http
              containerPort: 8080
          env:
            - name: MODE
              value: production
            - name: TOKEN
              valueFrom:
                secretKeyRef:
                  name: app-{n}
                  key: token
          resources:
            requests:
              cpu: 100m
              memory: 128Mi
            limits:
              memory: 1Gi
          readinessProbe:
            httpGet:
              path: /ready
              port: http
            periodSeconds: 10
"
    )
}

fn vet(tools: &Tools, count: usize) -> Result {
    const COMMAND: [&str; 4] = ["vet", "-d", "#Deployment", "schema.cue"];
    let names: Vec<_> = (0..count).map(|n| format!("{n}.yaml")).collect();
    let right = names.iter().enumerate().map(|(n, name)| (name.clone(), deployment(n, 3)));
    let others = [("schema.cue".into(), SCHEMA.into()), ("wrong.yaml".into(), deployment(0, -1))];
    let project = written(right.chain(others))?;
    // Both must refuse a wrong file, or else their silence on the others would show nothing.
    for tool in tools {
        let arguments = [&COMMAND[..], &["wrong.yaml"]].concat();
        measure(tool, project.path(), &arguments, Stdio::null(), &[1])?;
    }
    let arguments: Vec<_> = COMMAND.into_iter().chain(names.iter().map(String::as_str)).collect();
    let outputs = race(tools, &format!("`vet` of {count} YAML files"), project.path(), &arguments)?;
    if are_equal(&outputs)? { Ok(()) } else { Err("the tools disagree".into()) }
}

pub(crate) fn run(Arguments { tercet, cue, task }: &Arguments) -> Result {
    let tools = [fs::canonicalize(tercet)?, fs::canonicalize(cue)?];
    println!("| Tercet / cue | Wall ms | Ratio | CPU ms | Ratio | Peak MB | Ratio |");
    println!("|---|---|---|---|---|---|---|");
    match task {
        Task::Modules { list, root, names } => modules(&tools, list, root, names),
        Task::Vet { count } => vet(&tools, *count),
    }
}
