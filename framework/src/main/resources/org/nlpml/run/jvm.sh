# shellcheck shell=sh disable=SC2154
# Fits a JVM to this machine and becomes it. It ends both the launcher and each Slurm job's script,
# which set $java, its arguments in "$@", in $options the text of the JVM options among them, and in
# $compilers that of compilers.options, which the tests use too.

# Under the C locale, or one that is not installed, a JVM cannot open a file whose name is not ASCII.
for fallback in C.UTF-8 en_US.UTF-8; do
  [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ] || break
  export LC_ALL=$fallback
done

cores=${SLURM_CPUS_ON_NODE:-$(getconf _NPROCESSORS_ONLN 2>/dev/null || :)}
case "$options ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *-XX:+Use*GC*) ;;
  *)
    # The serial collector starts and runs faster on a few cores, but would hold many back.
    case $cores in
      [1-4]) set -- -XX:+UseSerialGC "$@" ;;
      *) set -- -XX:+UseParallelGC "$@" ;;
    esac
    ;;
esac

# On a few cores the compilers compete with the solvers, and the inner loops wait in their queues.
# So they take only hotter methods, and inline less.
# shellcheck disable=SC2086 # They are split into words on purpose.
case $cores in [1-4]) set -- $compilers "$@" ;; esac

# Huge pages spare a young heap most of its page faults. Asked for where there are none, they draw a warning.
pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r $pages ] && read -r modes <$pages && [ "${modes#*\[madvise\]}" != "$modes" ]; then
  set -- -XX:+UseTransparentHugePages "$@"
fi

# The most megabytes for a heap that the JVM sizes itself. One given by -Xmx is not bound by it.
heap=
at_most() { if [ -z "$heap" ] || [ "$1" -lt "$heap" ]; then heap=$(($1 < 32 ? 32 : $1)); fi; }
is_count() { case $1 in '' | 0* | *[!0-9]*) return 1 ;; esac; }
fit_into() { at_most $(($1 * 7 / 10)) && at_most $(($1 - 200)); }

# Under cgroup v2 a job's limit sits on a parent group, which the JVM may not read. 0 means no limit.
if is_count "${SLURM_MEM_PER_NODE:-}"; then fit_into "$SLURM_MEM_PER_NODE"; fi
cpus=${SLURM_CPUS_ON_NODE:-${SLURM_CPUS_PER_TASK:-1}}
if is_count "${SLURM_MEM_PER_CPU:-}" && is_count "$cpus"; then fit_into $((SLURM_MEM_PER_CPU * cpus)); fi

# Left alone, the JVM and malloc reserve gigabytes of addresses beside the heap.
# shellcheck disable=SC3045 # dash, bash, ksh and busybox all have it.
addresses=$(ulimit -v 2>/dev/null) || addresses=
if is_count "$addresses"; then
  room=$((addresses / 1024 - 900))
  case ${NLPML_HEAP:-} in
    *[gG]) asked=$((${NLPML_HEAP%?} * 1024)) ;;
    *[mM]) asked=${NLPML_HEAP%?} ;;
    *) asked=32 ;;
  esac
  if [ "$asked" -gt $room ]; then
    echo "error: 'ulimit -v' allows $((addresses / 1024)) MB, and the JVM needs 900 MB beside a heap of $asked MB;" \
      "raise the limit${NLPML_HEAP:+, or lower NLPML_HEAP}" >&2
    exit 2
  fi
  at_most $room
  export MALLOC_ARENA_MAX=2
  set -- -XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=96m "$@"
fi

exec "$java" -XX:MaxRAMPercentage=70 ${heap:+"-XX:ErgoHeapSizeLimit=${heap}m"} -XX:-UsePerfData "$@"
