# XSUBs that are called from the same call site return their results in the same scalar, the op's target (TARG). One
# XSUB must not be affected by the flags, such as the UTF-8 flag, that another leaves on that scalar.
use strict;
use warnings;
use lib 't/lib';

use Cwd     ();
use Files   qw(scratch_path write_file);
use Fixture qw(object perl_output terminfo);
use Test::More;

my $terminal = object( _wi => "\x{100}", _pa => "1\x{100}", _ch => '%.', _by => "\xe9" );
my $terminfo = terminfo( tsl => '%p1%s' );

sub call {
    my ( $code, @arguments ) = @_;
    my $result = $code->(@arguments);
    return $result;
}

my $directory = write_file( scratch_path() . "/d\xc3\xa9/file", q{} ) =~ m{(.*)/} ? $1 : die "No directory\n";

subtest 'another XSUB is called after our wide result' => sub {
    my $start = Cwd::getcwd();
    chdir $directory or die "Cannot enter $directory: $!\n";
    my $expected = Cwd::getcwd();

    my %wide = (
        'Tpad'                 => [ \&Term::Cap::Tpad,  $terminal, "\x{100}" ],
        'Tpad with a delay'    => [ \&Term::Cap::Tpad,  $terminal, "1\x{100}" ],
        'Tputs'                => [ \&Term::Cap::Tputs, $terminal, 'wi' ],
        'Tputs from its cache' => [ \&Term::Cap::Tputs, $terminal, 'wi' ],
        'Tputs with a count'   => [ \&Term::Cap::Tputs, $terminal, 'pa', 2 ],
        'Tgoto'                => [ \&Term::Cap::Tgoto, $terminal, 'wi' ],
        'Tgoto with %.'        => [ \&Term::Cap::Tgoto, $terminal, 'ch', 0, 0x100 ],
        'tparm'                => [ \&Term::Cap::Terminfo::tparm, $terminfo, 'tsl', "\x{100}" ],
    );
    for my $what ( sort keys %wide ) {
        is_deeply [ ord call( @{ $wide{$what} } ), call( \&Cwd::getcwd ) ], [ 0x100, $expected ],
          "a wide result of $what does not corrupt getcwd's result at the same call site";
    }
    chdir $start or die "Cannot return to $start: $!\n";
    done_testing;
};

subtest 'under the debugger' => sub {

    # The debugger makes every call from the same call site, in DB::sub.
    local $ENV{PERLDB_OPTS} = 'NonStop=1 noTTY=1';
    local $ENV{PERL_RL}     = 'Stub';
    is perl_output( '-d', '-MCwd', '-MTerm::Cap', '-e',
        <<'END', $directory ), 'the same', "under -d, a wide result of Tpad does not corrupt getcwd's result";
chdir shift;
my $before = Cwd::getcwd();
my $wide   = Term::Cap->Tpad("\x{100}");
my $after  = Cwd::getcwd();
print $before eq $after ? 'the same' : $after;
END
    done_testing;
};

subtest 'our XSUB is called after a result of another type' => sub {
  SKIP: {
        my $trim = builtin->can('trim')
          or skip 'this Perl has no XSUB that is known to leave the UTF-8 flag on its target', 1;
        local $SIG{__WARN__} = sub { };    # builtin::trim may warn that it is experimental
        is_deeply [ call( $trim, "\x{100}" ), call( \&Term::Cap::Tputs, $terminal, 'by' ) ], [ "\x{100}", "\xe9" ],
          "another XSUB's wide result does not corrupt the result of Tputs at the same call site";
    }
    is_deeply [ map { call( $_, $terminal, 'by' ) } \&Term::Cap::Tputs, \&Term::Cap::Trequire, \&Term::Cap::Tgoto ],
      [ "\xe9", 0, "\xe9" ],
      'Tputs, Trequire and Tgoto can return strings and numbers in turn at one call site';
    done_testing;
};

done_testing;
