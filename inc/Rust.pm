package Rust;

# Drives cargo and rustc.

use strict;
use warnings;

use Cwd        qw(getcwd);
use File::Temp ();
use Settings;
use System qw(attempt capture indented run_or_die slurp spew);

our $OLDEST = '1.63';

my @BUILD = qw(rustc --lib --release --message-format=json-render-diagnostics);

my $FLAG_SEPARATOR = "\x1f";    # of CARGO_ENCODED_RUSTFLAGS

sub cargo { return $ENV{CARGO} || 'cargo' }
sub rustc { return $ENV{RUSTC} || 'rustc' }

# Dies with advice unless cargo and rustc both run and are new enough.
sub check_installation {
    my $problem = _version_problem( cargo() ) || _version_problem( rustc() ) or return;
    die <<"END";
Term::Cap 2 needs Rust $OLDEST or later, but $problem
Install cargo and rustc from your system's packages (on Debian: apt install cargo)
or with rustup, then run Makefile.PL again. If Rust works for you but not under
sudo, build as yourself and let only the last step be root's: cpanm --sudo
END
}

sub _version_problem {
    my ($program) = @_;
    my ( $succeeded, $output ) = attempt( $program, '--version' );
    my ( $major,     $minor )  = $output =~ /^\w+ (\d+)[.](\d+)/m;
    return "'$program --version' says:\n\n" . indented($output) if !$succeeded || !defined $major;
    return "'$program' is version $major.$minor."               if $major == 1 && $minor < ( split /[.]/, $OLDEST )[1];
    return;
}

# Returns the target that rustc itself runs on.
sub host {
    my ($host) = run_or_die( rustc(), '-vV' ) =~ /^host: (\S+)/m or die "rustc does not name its host\n";
    return $host;
}

# Returns the directory of a target's standard library, or an empty string if that is not installed.
sub library_directory {
    my ( $target, @flags )  = @_;
    my ( undef,   $output ) = attempt( rustc(), @flags, '--print=target-libdir', "--target=$target" );
    return ( grep { -d } split /\n/, $output )[0] // q{};
}

# Builds inc/probe for a target, or with no argument for the one that cargo chooses. Returns:
#   target     the target's name
#   selection  the options that make cargo choose it again
#   flags      the user's flags for rustc, wherever they were set
#   libraries  the linker flags that a static library needs there
#   archive    the probe itself, which lasts as long as `directory` does
sub probe {
    my ($target) = @_;
    my @selection = $target ? "--target=$target" : ();

    # Cargo runs a program from this directory, which /tmp may forbid.
    my $directory = File::Temp->newdir( 'probe-XXXXXX', DIR => getcwd() );
    local $ENV{PROBE_REPORT} = "$directory/report";
    my @options = ( qw(--manifest-path=inc/probe/Cargo.toml --color=never), "--target-dir=$directory", @selection );
    my ( $succeeded, $messages ) =
      locked( 'inc/probe/Cargo.lock', sub { attempt( cargo(), @BUILD, @options, qw(-- --print=native-static-libs) ) } );
    die "cargo failed:\n\n" . indented( join "\n", grep { !/\A[{]/ } split /\n/, $messages ) . "\n" if !$succeeded;

    my ($libraries) = $messages =~ /native-static-libs: *(.*)/ or die "rustc named no link libraries\n";
    my ( $name, $flags ) = split /\n/, slurp( $ENV{PROBE_REPORT} ), 2;
    my @flags = split /$FLAG_SEPARATOR/, $flags;

    # Rust may ship the unwinder, as rustup does for musl. To find it by -L would find the libc.a beside it too.
    my $unwinder = library_directory( $name, @flags ) . '/self-contained/libunwind.a';
    return {
        target    => $name,
        selection => \@selection,
        flags     => \@flags,
        libraries => [ map { $_ eq '-lunwind' && -f $unwinder ? $unwinder : $_ } split q{ }, $libraries ],
        archive   => ( _libraries_in($messages) )[0],
        directory => $directory,
    };
}

# Returns the flag that links the unwinder statically, if there is such a flag and the probe wants the shared one. It
# goes before the probe's libraries, and suits both cc and rustc.
sub static_unwinder {
    my ( $probe, $flag ) = @_;
    return length $flag && ( grep { $_ eq '-lgcc_s' } @{ $probe->{libraries} } ) ? $flag : ();
}

# Builds a package of the workspace as a probe was built, and returns the paths of its libraries.
sub build {
    my ( $package, $probe, @rustc_options ) = @_;

    my @command = ( cargo(), @BUILD, "--package=$package", @{ $probe->{selection} }, q{--}, @rustc_options );

    # This variable overrides every other source of flags, so it repeats the user's. Of two flags that clash the last
    # wins: their mapping of a path should, but a panic must unwind, as to abort would kill Perl.
    my $flags = join $FLAG_SEPARATOR, _path_mappings(), @{ $probe->{flags} }, '-Cpanic=unwind';
    my ( $succeeded, $messages ) =
      locked( 'Cargo.lock', sub { local $ENV{CARGO_ENCODED_RUSTFLAGS} = $flags; capture(@command) } );
    die "cargo could not build $package.\n" . Settings::in_force() . "\n" if !$succeeded;
    return _libraries_in($messages);
}

# Returns what `$run_cargo` does, and holds cargo to a lock file. Its own --locked will not do: that also refuses to
# note a [patch] of the user's that nothing here uses.
sub locked {
    my ( $lock_file, $run_cargo ) = @_;
    my ( $before,    @times )     = ( slurp($lock_file), ( stat $lock_file )[ 8, 9 ] );

    # Since 1.97 a setting can move the lock file, and this overrules it. Some older cargos warn of the variable.
    local $ENV{CARGO_RESOLVER_LOCKFILE_PATH} = $lock_file
      if run_or_die( cargo(), '--version' ) =~ / 1[.](\d+)/ && $1 >= 97;
    my @results = $run_cargo->();
    my $after   = slurp($lock_file);
    return @results if $after eq $before;

    spew( $lock_file, $before );
    utime @times, $lock_file;
    my ( $wanted, $used ) = map { join q{}, /^\[\[package\]\]\n(?:.+\n)+/mg } $before, $after;
    die "cargo chose other crates than $lock_file names.\n" . Settings::in_force() . "\n" if $used ne $wanted;
    return @results;
}

# Panic messages and debugging data name source files. These flags keep the builder's directories out.
sub _path_mappings {
    my $home = $ENV{HOME} // q{};
    chomp( my $sysroot = run_or_die( rustc(), '--print=sysroot' ) );
    my @mappings = (
        [ $home                              => '/home' ],
        [ "$sysroot/lib/rustlib/src"         => '/rustc' ],
        [ $ENV{CARGO_HOME} || "$home/.cargo" => '/cargo' ],
        [ getcwd()                           => '/term-cap' ],
    );
    return map { "--remap-path-prefix=$_->[0]=$_->[1]" } grep { $_->[0] =~ m{[^/]} } @mappings;
}

# Takes the paths from cargo's JSON messages, so that its output may be anywhere.
sub _libraries_in {
    my ($messages) = @_;
    my ($list)     = $messages =~ /"crate_types":\[[^\]]*"staticlib".*"filenames":\[((?:"(?:[^"\\]|\\.)*",?)*)/;
    my @libraries  = ( $list // q{} ) =~ /"((?:[^"\\]|\\.)*)"/g or die "cargo reported no library\n";
    s/\\(.)/$1/g for @libraries;
    return @libraries;
}

1;
