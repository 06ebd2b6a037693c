# A call that the XS hands over to Perl gives what the plain call gives.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use Fixture    qw(error_of object perl_output);
use SlowPath   qw($took_slow_path);
use Hash::Util qw(lock_keys);
use Tie::Hash;
use Test::More;

my %KEYS =
  ( _cm => '[%i%d;%d', _dl => '2*D', _st => '%.%.', _ti => '%p1%d$<2>', _up => q{^}, _hi => "\xe9%d", _am => 1 );

# Each call's result, its method and its arguments.
my %CALLS = (
    motion     => [ '[3;2',    Tgoto    => 'cm', 1, 2 ],
    step       => [ "\1\1<^",  Tgoto    => 'st', 0, 0 ],
    terminfo   => [ '2..',     Tgoto    => 'ti', 1, 2 ],
    high_byte  => [ "\xe92",   Tgoto    => 'hi', 1, 2 ],
    one_line   => [ 'D..',     Tputs    => 'dl' ],
    lines      => [ 'D......', Tputs    => 'dl',   3 ],
    delay      => [ 'x.',      Tpad     => '.5*x', 2 ],
    late_delay => [ '%p1..',   Tpad     => '%p1$<2>' ],
    required   => [ 0,         Trequire => 'am', 'cm' ],
);

sub tied_values {
    my ($terminal) = @_;
    for my $key ( keys %{$terminal} ) {
        my $value = $terminal->{$key};
        tie $terminal->{$key}, 'Actor', sub { $value };
    }
    return $terminal;
}

my %OBJECTS = (
    'a plain object' => sub { object(%KEYS) },
    'a tied one'     => sub { tie my %hash, 'Tie::StdHash'; %hash = %{ object(%KEYS) }; bless \%hash, 'Term::Cap' },
    'a locked one'   =>
      sub { my $terminal = object(%KEYS); lock_keys( %{$terminal}, keys %{$terminal}, 'dl' ); $terminal },
    'tied values'       => sub { tied_values( object(%KEYS) ) },
    'overloaded values' => sub {
        my $terminal = object(%KEYS);
        $_ = do {
            my $value = $_;
            Actor->new( sub { $value } );
          }
          for values %{$terminal};
        $terminal;
    },
    'strings in UTF-8'   => sub { my $terminal = object(%KEYS); utf8::upgrade($_) for values %{$terminal}; $terminal },
    'a PADDING, as text' => sub { object( %KEYS, PADDING => '1.0' ) },
);

# The calls that C does itself. With the other objects it hands them all over.
my %IN_C = (
    'a plain object'     => [qw(delay high_byte lines motion one_line required)],
    'strings in UTF-8'   => [qw(required)],
    'a PADDING, as text' => [qw(high_byte motion required)],
);

subtest 'each kind of object' => sub {
    for my $kind ( sort keys %OBJECTS ) {
        my ( %results, %expected, @in_c );
        for my $call ( sort keys %CALLS ) {
            ( $expected{$call}, my ( $method, @arguments ) ) = @{ $CALLS{$call} };
            $took_slow_path = 0;
            $results{$call} = $OBJECTS{$kind}->()->$method(@arguments);
            push @in_c, $call if !$took_slow_path;
        }
        is_deeply \%results, \%expected,         $kind;
        is_deeply \@in_c,    $IN_C{$kind} // [], 'and which calls stay in C';
    }
    done_testing;
};

subtest 'values that are not plain' => sub {
    is tied_values( object( dl => 'cached' ) )->Tputs('dl'), 'cached', 'a tied cache';
    is error_of {
        object( _am => Actor->new( sub { 0 } ) )->Trequire('am')
    }, 'Terminal does not support: (am)', 'an object that is false';

    $took_slow_path = 0;
    ok !utf8::is_utf8( object(%KEYS)->Tgoto( 'hi', 0, '2.5' ) ), 'bytes come back as bytes';
    ok $took_slow_path,                                          'by way of Perl';

    {

        package Unlike;    # no operator but this one
        use overload '0+' => sub { 3 };
    }
    my $three = bless [], 'Unlike';
    is_deeply [ map { object(%KEYS)->$_( 'dl', $three, 0 ) } qw(Tputs Tgoto) ], [ ('D......') x 2 ],
      'a number object needs no arithmetic';
    done_testing;
};

subtest 'a locked hash' => sub {
    my $bare = bless { _cm => '%d', _st => '%.%.', _dl => '2D' }, 'Term::Cap';
    lock_keys( %{$bare} );
    is_deeply [ $bare->Tgoto( 'cm', 1, 2 ), $bare->Tgoto( 'st', 0, 1 ), $bare->Tputs( 'dl', 2 ) ], [ 2, "\1\0", 'D' ],
      'a locked hash may lack _up and the other settings';
    like error_of { $bare->Tgoto('no') }, qr/disallowed key '_no'/, 'but not the capability';
    done_testing;
};

subtest 'warnings' => sub {
    is perl_output( '-w', '-MTerm::Cap', '-e', <<'END' ), 'quiet', 'odd arguments give no warning under -w';
$SIG{__WARN__} = sub { print @_ };
my $t = bless { _cm => '1%.' }, 'Term::Cap';
$t->Tgoto( 'cm', 'x', undef ), $t->Tputs( undef, 'x' ), $t->Tpad( undef, 'x' ), eval { $t->Trequire(undef) };
print 'quiet';
END
    done_testing;
};

done_testing;
