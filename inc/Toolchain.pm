package Toolchain;

# Finds out what Makefile.PL needs to know of Rust and of the linker.

use strict;
use warnings;

use Config;
use File::Spec;
use File::Temp qw(tempdir);

our $OLDEST_RUST = '1.63';

sub cargo { return $ENV{CARGO} || 'cargo' }
sub rustc { return $ENV{RUSTC} || 'rustc' }

# Runs a program without a shell. Returns all that it prints, or nothing if it fails.
sub output_of {
    my @command = @_;
    my $pid     = open my $pipe, '-|';
    die "Cannot fork: $!\n" if !defined $pid;
    if ( !$pid ) {
        open STDIN,  '<',  File::Spec->devnull or die "Cannot close the input: $!\n";
        open STDERR, '>&', \*STDOUT            or die "Cannot redirect errors: $!\n";
        exec { $command[0] } @command or kill 'KILL', $$;
    }
    my $output = do { local $/ = undef; <$pipe> };
    return close $pipe ? $output // q{} : undef;
}

# Returns what is wrong with the Rust installation, or nothing.
sub rust_problem {
    my ($oldest_minor) = $OLDEST_RUST =~ /[.](\d+)/;
    for my $program ( cargo(), rustc() ) {
        my ( $major, $minor ) = ( output_of( $program, '--version' ) // q{} ) =~ /^\w+ (\d+)[.](\d+)/m
          or return "'$program' was not found, or does not run";
        return "'$program' is version $major.$minor" if $major == 1 && $minor < $oldest_minor;
    }
    return;
}

# Returns the linker flags that a Rust static library needs on this platform.
sub native_libraries {
    my $library = File::Spec->catfile( tempdir( CLEANUP => 1 ), 'libempty.a' );
    my $report  = output_of( rustc(), qw(--crate-type staticlib --print native-static-libs --color never -o),
        $library, q{-} );
    my ($flags) = ( $report // q{} ) =~ /native-static-libs: *(.*)/
      or die "rustc could not build an empty static library\n";
    return $flags;
}

# Returns the first of @choices with which a shared object exporting $symbol links, or nothing.
sub first_linker_flag {
    my ( $symbol, @choices ) = @_;
    my $folder = tempdir( CLEANUP => 1 );
    open my $source, '>', "$folder/probe.c" or die "Cannot write $folder/probe.c: $!\n";
    print {$source} "void $symbol(void) {}\n";
    close $source or die "Cannot write $folder/probe.c: $!\n";

    my $compile = "$Config{cc} $Config{cccdlflags} -c -o \"\$1/probe.o\" \"\$1/probe.c\"";
    for my $flag (@choices) {
        my $link = "$Config{ld} $Config{lddlflags} $flag -o \"\$1/probe.so\" \"\$1/probe.o\"";
        return $flag if defined output_of( $Config{sh}, '-c', "$compile && $link", 'probe', $folder );
    }
    return;
}

# Builds a package of the workspace for release, and returns the paths of its libraries. cargo
# reports them, so CARGO_TARGET_DIR and the user's cargo configuration are respected.
sub build {
    my ($package) = @_;

    # make does not share its job slots with this command, and cargo would complain of that.
    delete local @ENV{qw(MAKEFLAGS MFLAGS)};
    open my $messages, '-|', cargo(), qw(build --release --locked --message-format=json-render-diagnostics),
      '--package', $package
      or die "Cannot run cargo: $!\n";
    my ($lists) = map { /"crate_types":\[[^\]]*"staticlib".*"filenames":\[((?:"(?:[^"\\]|\\.)*",?)*)/ } <$messages>;
    close $messages or die "cargo could not build $package\n";

    my @libraries = ( $lists // q{} ) =~ /"((?:[^"\\]|\\.)*)"/g or die "cargo reported no library\n";
    s/\\(.)/$1/g for @libraries;
    return @libraries;
}

1;
