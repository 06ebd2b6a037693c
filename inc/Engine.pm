package Engine;

# Builds the Rust half of the extension, for the platform of the Perl that will load it.

use strict;
use warnings;

use Compiler;
use Config;
use Rust;
use Settings;
use System qw(replace_file run_or_die spew);

# Returns a Rust::probe for each target that the engine must be built for, or dies with advice.
# Cargo's own choice comes first. @cc is as in Compiler.pm.
sub targets {
    my @cc      = @_;
    my @needed  = Compiler::targets( Rust::host(), @cc );
    my $default = eval { Rust::probe() };
    return $default if $default && @needed < 2 && eval { _check_link( [$default], @cc ) };

    my $failure = $@;
    my $chosen  = $default ? $default->{target} : $ENV{CARGO_BUILD_TARGET} || Rust::host();
    my $report  = "Cargo builds for $chosen.\n$failure";

    # Even the same target is worth naming if cargo failed, as its configuration may hold another.
    if ( @needed && !( $default && "@needed" eq $chosen ) ) {
        my @probes;
        return @probes if eval {
            @probes = map { Rust::probe($_) } @needed;
            _check_link( \@probes, @cc );
        };
        $report .= "Perl's compiler builds for " . join( ' and ', @needed ) . ".\n$@" if "@needed" ne $chosen;
    }
    die _advice( $report, defined $default, $chosen, grep { $_ ne $chosen } @needed );    ## no critic (RequireCarping)
}

sub _check_link {
    my ( $probes, @cc ) = @_;

    # This pair may well link, but the two C libraries disagree about their types.
    die "Perl's C library is glibc, not musl.\n\n"
      if $probes->[0]{target} =~ /-musl/ && Compiler::macros(@cc)->{__GLIBC__};

    my $archive = "$probes->[0]{directory}/joined.a";
    _join_archives( $archive, map { $_->{archive} } @{$probes} );
    Compiler::link_probe( $archive, @cc, @{ $probes->[0]{libraries} } );
    return 1;
}

sub _advice {
    my ( $report, $has_built, @targets ) = @_;
    my @lacking = grep { !Rust::library_directory($_) } @targets;
    $report .= <<"END" if @lacking;
Install Rust's standard library from your system's packages, or with

    rustup target add @lacking

END
    $report .= <<'END' if !@lacking && $has_built;
If the two platforms differ, install Rust's target for Perl's and name it in
CARGO_BUILD_TARGET. If a library is missing, name it in LIBS=.

END
    $report .= Settings::in_force() . "When that is put right, run Makefile.PL again.\n";
    return "Term::Cap 2 cannot link Rust code into this Perl for $Config{archname}.\n\n$report";
}

sub _join_archives {
    my ( $destination, @archives ) = @_;
    return replace_file( $archives[0], $destination ) if @archives == 1;
    run_or_die( qw(lipo -create -output), $destination, @archives );
    return;
}

# Writes the engine's archive, and a file of the linker flags that it needs. The static unwinder's flag may be empty.
sub build {
    my ( $archive, $libraries_file, $static_unwinder, @cc ) = @_;
    my @probes   = targets(@cc);
    my @archives = map { Rust::build( 'term-cap-ffi', $_ ) } @probes;

    my @libraries = ( Rust::static_unwinder( $probes[0], $static_unwinder ), @{ $probes[0]{libraries} } );
    for my $path ( grep { /\s/ } @libraries ) {    # the unwinder's, which the shell would split
        replace_file( $path, 'xs/engine.unwind.a' );
        $path = 'xs/engine.unwind.a';
    }
    spew( $libraries_file, "@libraries\n" );
    Settings::save('engine.settings');
    return _join_archives( $archive, @archives );
}

1;
