# This distribution's Term::Cap loads in place of core's, and works in Term::ReadLine and the debugger. Under a Perl
# that is not binary-compatible with the Perl that built it, it dies.
use strict;
use warnings;
use lib 't/lib';

use B       ();
use Files   qw(read_file scratch_path write_file);
use Fixture qw(perl_output);
use Test::More;

subtest 'the module that loads' => sub {
    cmp_ok $Term::Cap::VERSION, '>=', 2, 'the Term::Cap that loads is version 2 or later, not core';
    ok B::svref_2object( Term::Cap->can($_) )->XSUB, "$_ is an XSUB" for qw(Tputs Tgoto Tpad Trequire);
    done_testing;
};

subtest "Perl's own tools" => sub {
    local $ENV{TERM}        = 'demo';
    local $ENV{TERMCAP}     = 'demo:us=<:ue=>:md=[:me=]:';
    local $ENV{PERL_RL}     = 'Stub';
    local $ENV{PERLDB_OPTS} = 'NonStop=1 noTTY=1';

    my $ornaments = 'Term::ReadLine::TermCap->ornaments(1); print @Term::ReadLine::TermCap::rl_term_set';
    is perl_output( '-MTerm::ReadLine', '-e', $ornaments ), '<>[]', 'Term::ReadLine gets its ornaments from Term::Cap';

    my $script = 'my $t = Term::Cap->Tgetent; $t->Tputs( "md", 1, \*STDOUT ); print $Term::Cap::VERSION;'
      . "\neval { \$t->Trequire('zz') }; print \$@ =~ /( at -e line \\d+)/";
    is perl_output( '-d', '-MTerm::Cap', '-e', $script ), "[$Term::Cap::VERSION at -e line 2",
      "under the debugger, Term::Cap loads, prints and croaks from the caller's line";
    done_testing;
};

# Loads a copy of the built module, edited as if Perl `$built_for` had built it and Perl `$running` were running it.
# Returns "loaded", or the error.
sub load_for {
    my ( $built_for, $running ) = @_;
    my ($built) = grep { -f } 'blib/lib/Term/Cap.pm', $INC{'Term/Cap.pm'};    # prove -l loads the unbuilt copy in lib/
    my $source  = read_file($built);
    my $actual  = sprintf '%vd', $^V;
    $source =~ s/^my \$BUILT_FOR = \Kq[{]\Q$actual\E[}]/'$built_for'/m or return 'make has not recorded its Perl';
    $source =~ s/^my \$PERL += \K.*;/'$running';/m;
    my $path = write_file( scratch_path() . '/Term/Cap.pm', $source );
    return perl_output( '-e', 'print eval { require $ARGV[0] } ? "loaded" : $@', $path );
}

subtest 'a different version of Perl' => sub {
    for ( [qw(5.26.2 5.32.1)], [qw(5.36.0 5.34.0)], [qw(5.12.0 5.120.0)], [qw(5.41.1 5.41.2)], [qw(5.41.13 5.42.0)] ) {
        my ( $built_for, $running ) = @{$_};
        like load_for( @{$_} ),
          qr/Cap[.]pm was built for Perl $built_for, but this is Perl $running: reinstall.* remove/,
          "Term::Cap built for Perl $built_for dies under $running, and eval catches the error";
    }
    is load_for( @{$_} ), 'loaded', "Term::Cap built for Perl $_->[0] loads under $_->[1]"
      for [qw(5.36.0 5.36.3)], [qw(5.40.1 5.40.0)], [qw(5.41.1 5.41.1)];
    done_testing;
};

done_testing;
